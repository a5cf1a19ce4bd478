using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>Decides whether a channel's epoch is EEG at all, from a few codes of each slice and its band amplitudes.</summary>
internal static class QualityMeter
{
    public const int EarlyBlocks = 2;

    // The codes of a slice that are compared with its first. The spacings differ, so that no steady tone can pass for a constant.
    public const int NearProbe = 7;
    public const int FarProbe = 13;
    public const int LastProbe = 18;

    public const int StateLength = 4;

    // In a channel's state: the epoch's counts so far, which the desktop's vector kernels also fill.
    public const int StuckSlices = ChannelState.Quality;
    public const int RailedSlices = ChannelState.Quality + 1;

    /// <summary>The sum of two steps in each slice, a quarter of a mains cycle apart and each half a cycle long.</summary>
    public const int Hum = ChannelState.Quality + 2;

    private const int EarlyActivity = ChannelState.Quality + 3;

    /// <summary>A dropout or a rail that lasts 0.8 s spoils the epoch; the brief clipping of a large seizure does not.</summary>
    private const int SpoilingSlices = 8;

    /// <summary>D2, D3 and D4 together: shorted inputs give about 0.3 µV, and quiet EEG ten or more.</summary>
    private const int QuietestBands = (int)(1.5 / Units.MicrovoltsPerCount);

    /// <summary>A mean of 0.4 µV in D3 and D4 over the last three blocks, by when a filter's start or a step has died away.</summary>
    private const int QuietestEnding = (int)(45 * 0.4 / Units.MicrovoltsPerCount);

    /// <summary>No EEG moves 8 mV in 50 ms. A floating electrode's hum does, and what the notch leaves of it looks like EEG.</summary>
    public const int LargestSwing = (int)(8000 / Units.MicrovoltsPerCode);

    /// <summary>
    /// Mains leaves a trace after the notch, and an open input adds noise. So the more hum there is, the more D3 and D4 must hold:
    /// about 1.5 µV for each millivolt. The quietest EEG holds 2 µV.
    /// </summary>
    private const int HumPerActivity = 3072;

    /// <summary>A4 and D4 together, for a wave of about 3 mV from peak to peak. The largest seizures give half of this.</summary>
    private const int LargestSlowBands = (int)(4000 / Units.MicrovoltsPerCount);

    /// <summary>
    /// A4 for a wave of nearly 1 mV from peak to peak. A seizure that large has sharp edges and little below 1 Hz.
    /// A moving electrode is smooth, or drifts.
    /// </summary>
    private const int LargeSlowBand = (int)(1000 / Units.MicrovoltsPerCount);

    /// <summary>An electrode that is still settling drifts steadily under good EEG. That fills A4 too, but adds no line length.</summary>
    private const int LargeSlope = (int)(250 / Units.MicrovoltsPerCount);

    /// <summary>A wave is smooth if A4 is more than this many times D3 and D4 together.</summary>
    private const int Smoothness = 6;

    /// <summary>Looks at one slice of codes.</summary>
    public static void Inspect(int[] state, int[] codes, bool isRailed)
    {
        int code = codes[0], near = codes[NearProbe] - code, far = codes[FarProbe] - code;
        int first = codes[2] - code, second = codes[3] - codes[1];
        state[Hum] += (first < 0 ? -first : first) + (second < 0 ? -second : second);
        if (isRailed || near is > LargestSwing or < -LargestSwing || far is > LargestSwing or < -LargestSwing)
        {
            state[RailedSlices]++;
        }
        else if (near == 0 && far == 0 && codes[LastProbe] == code)
        {
            state[StuckSlices]++;
        }
    }

    /// <summary>Call with <see cref="WaveletBank.Activity"/> after the epoch's first <see cref="EarlyBlocks"/>.</summary>
    public static void BeginEnding(int[] state, int activity)
    {
        state[EarlyActivity] = activity;
        state[Hum] = 0;
    }

    /// <summary>Gives the epoch's verdict and starts the next epoch.</summary>
    public static ChannelQuality Take(int[] state, int[] features, int activity)
    {
        ChannelQuality quality = Classify(state, features, activity - state[EarlyActivity]);
        state[StuckSlices] = state[RailedSlices] = state[Hum] = state[FinestLevel.HasSaturated] = 0;
        return quality;
    }

    private static bool IsSwinging(int[] features)
    {
        int slowBand = features[Feature.A4];
        bool isSmooth = slowBand > Smoothness * (features[Feature.D3] + features[Feature.D4]);
        bool drifts = 2 * features[Feature.Drift] > features[Feature.Slope];
        bool isTooLarge = slowBand + features[Feature.D4] > LargestSlowBands;
        bool isLarge = slowBand > LargeSlowBand && features[Feature.Slope] > LargeSlope;
        return isTooLarge || (isLarge && (isSmooth || drifts));
    }

    private static ChannelQuality Classify(int[] state, int[] features, int endingActivity)
    {
        bool hasSaturated = state[FinestLevel.HasSaturated] != 0;
        bool isSpoilt = state[StuckSlices] + state[RailedSlices] >= SpoilingSlices;
        if (hasSaturated || (isSpoilt && state[RailedSlices] > state[StuckSlices]))
        {
            return ChannelQuality.Railed;
        }

        bool isQuiet = features[Feature.D2] + features[Feature.D3] + features[Feature.D4] < QuietestBands
            || endingActivity < QuietestEnding;
        if (isSpoilt || isQuiet)
        {
            return ChannelQuality.Flat;
        }

        if (endingActivity < state[Hum] / HumPerActivity)
        {
            return ChannelQuality.Hum;
        }

        return IsSwinging(features) ? ChannelQuality.Swinging : ChannelQuality.Good;
    }
}
