namespace EegEdge.Core.Features;

/// <summary>Decides whether a channel's epoch is EEG at all, from a few codes of each slice and its band amplitudes.</summary>
internal sealed class QualityMeter
{
    public const int EarlyBlocks = 2;

    // The codes of a slice that are compared with its first. The spacings differ, so that no steady tone can pass for a constant.
    public const int NearProbe = 7;
    public const int FarProbe = 13;
    public const int LastProbe = 18;

    /// <summary>A dropout or a rail that lasts 0.8 s spoils the epoch; the brief clipping of a large seizure does not.</summary>
    private const int SpoilingSlices = 8;

    /// <summary>D2, D3 and D4 together: shorted inputs give about 0.3 µV, and quiet EEG ten or more.</summary>
    private const int QuietestBands = (int)(1.5 / Units.MicrovoltsPerCount);

    /// <summary>A mean of 0.4 µV in D3 and D4 over the last three blocks, by when a filter's start or a step has died away.</summary>
    private const int QuietestEnding = (int)(45 * 0.4 / Units.MicrovoltsPerCount);

    /// <summary>No EEG moves 8 mV in 50 ms. A floating electrode's hum does, and what the notch leaves of it looks like EEG.</summary>
    public const int LargestSwing = (int)(8000 / Units.MicrovoltsPerCode);

    /// <summary>What <see cref="Dsp.WaveletBank.Activity"/> was after the epoch's first <see cref="EarlyBlocks"/>.</summary>
    public int EarlyActivity;

    // The epoch's counts so far, which the desktop's vector kernels also fill.
    public int StuckSlices;
    public int RailedSlices;

    public void Reset() => StuckSlices = RailedSlices = 0;

    /// <summary>Looks at one slice of codes.</summary>
    public void Inspect(int[] codes, bool isRailed)
    {
        int code = codes[0], near = codes[NearProbe] - code, far = codes[FarProbe] - code;
        if (isRailed || near is > LargestSwing or < -LargestSwing || far is > LargestSwing or < -LargestSwing)
        {
            RailedSlices++;
        }
        else if (near == 0 && far == 0 && codes[LastProbe] == code)
        {
            StuckSlices++;
        }
    }

    /// <summary>Gives the epoch's verdict and starts the next epoch.</summary>
    public ChannelQuality Take(int[] features, int activity, bool hasSaturated)
    {
        bool isSpoilt = StuckSlices + RailedSlices >= SpoilingSlices;
        bool isRailed = hasSaturated || (isSpoilt && RailedSlices > StuckSlices);
        bool isQuiet = features[Feature.D2] + features[Feature.D3] + features[Feature.D4] < QuietestBands
            || activity - EarlyActivity < QuietestEnding;
        Reset();
        return isRailed ? ChannelQuality.Railed : isSpoilt || isQuiet ? ChannelQuality.Flat : ChannelQuality.Good;
    }
}
