namespace EegEdge.Core.Dsp;

/// <summary>
/// Four wavelet levels: band amplitudes, and the trace rebuilt from thresholded details.
/// A block takes several calls so that none of them is long.
/// </summary>
internal sealed class WaveletBank
{
    /// <summary>The amplitudes of D1, D2, D3, D4 and A4.</summary>
    public const int Bands = 5;

    public const int StateLength = 3;

    /// <summary>In a channel's state: the sum of the magnitudes in A4 so far in this epoch.</summary>
    public const int SumOfA4 = ChannelState.Bands;

    // Those of the details, and the noise estimate.
    public const int SumOfD2 = ChannelState.Level2 + WaveletLevel.DetailSum;
    public const int SumOfD3 = ChannelState.Level3 + WaveletLevel.DetailSum;
    public const int SumOfD4 = ChannelState.Level4 + WaveletLevel.DetailSum;
    private const int SumOfD1 = ChannelState.Bands + 1;
    private const int MedianDetail = ChannelState.Bands + 2;

    private const int Pairs2 = Timing.TracePerBlock / 2;
    private const int Pairs3 = Pairs2 / 2;
    private const int Pairs4 = Pairs3 / 2;

    // The threshold over the median of |D1|, in Q8: sqrt(2 ln 400) and 0.3936 + 0.1829 log2 400, each over 0.6745.
    private const int Sqtwolog = 1314;
    private const int Minimax = 749;

    // What turns each band of the unscaled lifting into that of the orthonormal transform, in Q12.
    private static readonly int[] Db2Gains = [7913, 11191, 5793, 2998, 803];
    private static readonly int[] HaarGains = [2896, 4096, 5793, 8192, 16384];

    // Fields, because they are used in every block and a property costs a call.
    public readonly FinestLevel Finest;
    public readonly WaveletLevel Level2;
    public readonly WaveletLevel Level3;
    public readonly WaveletLevel Level4;

    private readonly int[] _gains;
    private readonly int _rule;
    private readonly int _softness;

    public WaveletBank(FrontEndSettings settings, Workspace work)
    {
        bool isDb2 = settings.Wavelet == Wavelet.Db2;
        Finest = isDb2 ? new Db2FinestLevel() : new HaarFinestLevel();
        Level2 = NewLevel(isDb2, ChannelState.Level2, Pairs2, Db2.SecondLevelDelay, work.Details2);
        Level3 = NewLevel(isDb2, ChannelState.Level3, Pairs3, Db2.ThirdLevelDelay, new int[Pairs3 + Db2.ThirdLevelDelay]);
        Level4 = NewLevel(isDb2, ChannelState.Level4, Pairs4, delay: 0, new int[Pairs4]);
        _gains = isDb2 ? Db2Gains : HaarGains;
        _rule = (settings.Rule == ThresholdRule.Sqtwolog ? Sqtwolog : Minimax) * _gains[0];
        _softness = settings.Mode == ThresholdMode.Soft ? 1 : 0;
    }

    /// <summary>The sum of the magnitudes in D3 and D4 so far in this epoch, in orthonormal counts.</summary>
    public int Activity(int[] state) => (int)((((long)state[SumOfD3] * _gains[2]) + ((long)state[SumOfD4] * _gains[3])) >> 12);

    /// <summary>Call once <see cref="Finest"/> has split a whole block. The other levels are then set for this channel.</summary>
    /// <returns>The threshold in orthonormal counts, Q12.</returns>
    public long SetThresholds(int[] state)
    {
        int sum = state[FinestLevel.DetailSum], median = NoiseTracker.Update(state[MedianDetail], state[FinestLevel.SmallDetails], sum);
        state[MedianDetail] = median;
        state[SumOfD1] += sum;
        state[FinestLevel.Pivot] = median >> NoiseTracker.FractionBits;
        state[FinestLevel.DetailSum] = 0;
        state[FinestLevel.SmallDetails] = 0;

        long threshold = ((long)median * _rule) >> (8 + NoiseTracker.FractionBits);
        Level2.Shrinkage = (Level2.Threshold = (int)(threshold / _gains[1])) * _softness;
        Level3.Shrinkage = (Level3.Threshold = (int)(threshold / _gains[2])) * _softness;
        Level4.Shrinkage = (Level4.Threshold = (int)(threshold / _gains[3])) * _softness;
        return threshold;
    }

    /// <summary>Call once <see cref="Level2"/> has split the trace. The workspace then holds A2, A3 and A4, until merging begins.</summary>
    public void SplitCoarseLevels(int[] state, Workspace work)
    {
        int[] a4 = work.A4;
        Level3.Split(state, work.A2, work.A3);
        Level4.Split(state, work.A3, a4);
        int sum = 0, n = 0;
        do
        {
            int value = a4[n];
            sum += value < 0 ? -value : value;
        }
        while (++n < Pairs4);

        state[SumOfA4] += sum;
    }

    /// <summary>Rebuilds A2, which <see cref="Level2"/> merges into the denoised trace. With db2 that is 14 samples late.</summary>
    public void MergeCoarseLevels(int[] state, Workspace work)
    {
        Level4.Merge(state, work.A4, work.A3);
        Level3.Merge(state, work.A3, work.A2);
    }

    /// <summary>Writes each band's mean magnitude over the epoch, in orthonormal counts, and starts the next epoch.</summary>
    public void TakeBandAmplitudes(int[] state, int[] features, int first)
    {
        const int Details = Timing.TracePerEpoch;
        features[first] = Mean(state[SumOfD1], 0, Details);
        features[first + 1] = Mean(state[SumOfD2], 1, Details / 2);
        features[first + 2] = Mean(state[SumOfD3], 2, Details / 4);
        features[first + 3] = Mean(state[SumOfD4], 3, Details / 8);
        features[first + 4] = Mean(state[SumOfA4], 4, Details / 8);
        state[SumOfD1] = state[SumOfD2] = state[SumOfD3] = state[SumOfD4] = state[SumOfA4] = 0;
    }

    private static WaveletLevel NewLevel(bool isDb2, int region, int pairs, int delay, int[] scratch) =>
        isDb2 ? new Db2Level(region, pairs, delay, scratch) : new HaarLevel(region, pairs, scratch);

    private int Mean(long sum, int band, int count) => (int)(((sum * _gains[band] / count) + 2048) >> 12);
}
