using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>
/// Line lengths of the wavelet approximations, in the lifting's own scale. Unlike a detail band, a line length does not
/// depend on where a rhythm falls between the decimated samples. An approximation is below 2^19, so no sum reaches 2^27.
/// </summary>
internal static class SlopeMeter
{
    public const int StateLength = 8;

    // In a channel's state: the epoch's sums so far, which the desktop's vector kernels also fill.
    public const int FastLength = ChannelState.Slopes;
    public const int LongestBlock = ChannelState.Slopes + 1;
    public const int CoarseLength = ChannelState.Slopes + 2;
    public const int Drift = ChannelState.Slopes + 3;

    private const int Last = ChannelState.Slopes + 4;
    private const int SecondLast = ChannelState.Slopes + 5;
    private const int ThirdLast = ChannelState.Slopes + 6;
    private const int LastCoarse = ChannelState.Slopes + 7;

    private const int FastPerBlock = Timing.TracePerBlock / 2;
    private const int FastPerEpoch = Timing.TracePerEpoch / 2;
    private const int CoarsePerBlock = FastPerBlock / 2;
    private const int CoarsePerEpoch = FastPerEpoch / 2;

    /// <summary>Measures a block of A2.</summary>
    /// <returns>A bit for each sample, the newest lowest, set where the signal is above what it was 60 ms before.</returns>
    public static int AddFast(int[] state, int[] a2)
    {
        int last = state[Last], second = state[SecondLast], third = state[ThirdLast], length = 0, rising = 0, n = 0;
        do
        {
            int value = a2[n];
            length += value > last ? value - last : last - value;
            rising += rising + (value > third ? 1 : 0);
            third = second;
            second = last;
            last = value;
        }
        while (++n < FastPerBlock);

        state[Last] = last;
        state[SecondLast] = second;
        state[ThirdLast] = third;
        state[FastLength] += length;
        if (length > state[LongestBlock])
        {
            state[LongestBlock] = length;
        }

        return rising;
    }

    /// <summary>Measures a block of A3.</summary>
    public static void AddCoarse(int[] state, int[] a3)
    {
        int last = state[LastCoarse], length = state[CoarseLength], sum = 0, n = 0;
        do
        {
            int value = a3[n];
            length += value > last ? value - last : last - value;
            sum += value;
            last = value;
        }
        while (++n < CoarsePerBlock);

        state[LastCoarse] = last;
        state[CoarseLength] = length;
        state[Drift] += sum < 0 ? -sum : sum;
    }

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public static void TakeFeatures(int[] state, int[] features)
    {
        features[Feature.Slope] = state[CoarseLength] / CoarsePerEpoch;
        features[Feature.FastSlope] = state[FastLength] / FastPerEpoch;
        features[Feature.Burst] = state[LongestBlock] / FastPerBlock;
        features[Feature.Drift] = state[Drift] / CoarsePerEpoch;
        state[FastLength] = state[LongestBlock] = state[CoarseLength] = state[Drift] = 0;
    }
}
