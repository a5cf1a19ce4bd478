namespace EegEdge.Core.Dsp;

/// <summary>
/// Four wavelet levels of one channel: band amplitudes, and the trace rebuilt from thresholded details.
/// A block takes several calls so that none of them is long.
/// </summary>
internal sealed class WaveletBank
{
    /// <summary>The amplitudes of D1, D2, D3, D4 and A4.</summary>
    public const int Bands = 5;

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

    /// <summary>The sum of the magnitudes in A4 so far in this epoch.</summary>
    public int ApproximationSum;

    private readonly int[] _gains;
    private readonly int _rule;
    private readonly int _softness;
    private int _medianDetail;
    private long _finestSum;

    public WaveletBank(FrontEndSettings settings)
    {
        bool isDb2 = settings.Wavelet == Wavelet.Db2;
        Finest = isDb2 ? new Db2FinestLevel() : new HaarFinestLevel();
        Level2 = isDb2 ? new Db2Level(Pairs2, Db2.SecondLevelDelay) : new HaarLevel(Pairs2);
        Level3 = isDb2 ? new Db2Level(Pairs3, Db2.ThirdLevelDelay) : new HaarLevel(Pairs3);
        Level4 = isDb2 ? new Db2Level(Pairs4, delay: 0) : new HaarLevel(Pairs4);
        _gains = isDb2 ? Db2Gains : HaarGains;
        _rule = (settings.Rule == ThresholdRule.Sqtwolog ? Sqtwolog : Minimax) * _gains[0];
        _softness = settings.Mode == ThresholdMode.Soft ? 1 : 0;
    }

    /// <summary>The current threshold in orthonormal counts, Q12.</summary>
    public long Threshold => ((long)_medianDetail * _rule) >> (8 + NoiseTracker.FractionBits);

    /// <summary>The sum of the magnitudes in D3 and D4 so far in this epoch, in orthonormal counts.</summary>
    public int Activity => (int)((((long)Level3.DetailSum * _gains[2]) + ((long)Level4.DetailSum * _gains[3])) >> 12);

    public void Reset()
    {
        Finest.Reset();
        Level2.Reset();
        Level3.Reset();
        Level4.Reset();
        _finestSum = _medianDetail = ApproximationSum = 0;
    }

    /// <summary>Call once <see cref="Finest"/> has split a whole block.</summary>
    public void SetThresholds()
    {
        var finest = Finest;
        _medianDetail = NoiseTracker.Update(_medianDetail, finest.SmallDetails, finest.DetailSum);
        _finestSum += finest.DetailSum;
        finest.Pivot = _medianDetail >> NoiseTracker.FractionBits;
        finest.DetailSum = finest.SmallDetails = 0;

        long threshold = Threshold;
        Level2.Shrinkage = (Level2.Threshold = (int)(threshold / _gains[1])) * _softness;
        Level3.Shrinkage = (Level3.Threshold = (int)(threshold / _gains[2])) * _softness;
        Level4.Shrinkage = (Level4.Threshold = (int)(threshold / _gains[3])) * _softness;
    }

    public void SplitSecondLevel(int[] trace, Workspace work) => Level2.Split(trace, work.A2);

    /// <summary>Afterwards the workspace holds A2, A3 and A4, until merging begins.</summary>
    public void SplitCoarseLevels(Workspace work)
    {
        Level3.Split(work.A2, work.A3);
        Level4.Split(work.A3, work.A4);
        int sum = ApproximationSum;
        foreach (int value in work.A4)
        {
            sum += value < 0 ? -value : value;
        }

        ApproximationSum = sum;
    }

    public void MergeCoarseLevels(Workspace work)
    {
        Level4.Merge(work.A4, work.A3);
        Level3.Merge(work.A3, work.A2);
    }

    /// <summary>Leaves the denoised trace in the workspace. With db2 it is 14 samples late.</summary>
    public void MergeSecondLevel(Workspace work) => Level2.Merge(work.A2, work.Signal);

    /// <summary>Writes each band's mean magnitude over the epoch, in orthonormal counts, and starts the next epoch.</summary>
    public void TakeBandAmplitudes(int[] features, int first)
    {
        const int Details = Timing.TracePerEpoch;
        features[first] = Mean(_finestSum, 0, Details);
        features[first + 1] = Mean(Level2.DetailSum, 1, Details / 2);
        features[first + 2] = Mean(Level3.DetailSum, 2, Details / 4);
        features[first + 3] = Mean(Level4.DetailSum, 3, Details / 8);
        features[first + 4] = Mean(ApproximationSum, 4, Details / 8);
        _finestSum = Level2.DetailSum = Level3.DetailSum = Level4.DetailSum = ApproximationSum = 0;
    }

    private int Mean(long sum, int band, int count) => (int)(((sum * _gains[band] / count) + 2048) >> 12);
}
