namespace EegEdge.Core.Features;

/// <summary>
/// Line lengths of the wavelet approximations, in the lifting's own scale. Unlike a detail band, a line length does not
/// depend on where a rhythm falls between the decimated samples. An approximation is below 2^19, so no sum reaches 2^27.
/// </summary>
internal sealed class SlopeMeter
{
    private const int FastPerBlock = Timing.TracePerBlock / 2;
    private const int FastPerEpoch = Timing.TracePerEpoch / 2;
    private const int CoarsePerEpoch = FastPerEpoch / 2;

    // The epoch's sums so far, which the desktop's vector kernels also fill.
    public int FastLength;
    public int LongestBlock;
    public int CoarseLength;
    public int Drift;

    private int _last;
    private int _secondLast;
    private int _thirdLast;
    private int _lastCoarse;

    public void Reset()
    {
        _last = _secondLast = _thirdLast = _lastCoarse = 0;
        ClearSums();
    }

    /// <summary>Measures a block of A2.</summary>
    /// <returns>A bit for each sample, the newest lowest, set where the signal is above what it was 60 ms before.</returns>
    public int AddFast(int[] a2)
    {
        int last = _last, second = _secondLast, third = _thirdLast, length = 0, rising = 0;
        foreach (int value in a2)
        {
            length += value > last ? value - last : last - value;
            rising += rising + (value > third ? 1 : 0);
            third = second;
            second = last;
            last = value;
        }

        _last = last;
        _secondLast = second;
        _thirdLast = third;
        FastLength += length;
        if (length > LongestBlock)
        {
            LongestBlock = length;
        }

        return rising;
    }

    /// <summary>Measures a block of A3.</summary>
    public void AddCoarse(int[] a3)
    {
        int last = _lastCoarse, length = CoarseLength, sum = 0;
        foreach (int value in a3)
        {
            length += value > last ? value - last : last - value;
            sum += value;
            last = value;
        }

        _lastCoarse = last;
        CoarseLength = length;
        Drift += sum < 0 ? -sum : sum;
    }

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public void TakeFeatures(int[] features)
    {
        features[Feature.Slope] = CoarseLength / CoarsePerEpoch;
        features[Feature.FastSlope] = FastLength / FastPerEpoch;
        features[Feature.Burst] = LongestBlock / FastPerBlock;
        features[Feature.Drift] = Drift / CoarsePerEpoch;
        ClearSums();
    }

    private void ClearSums() => FastLength = LongestBlock = CoarseLength = Drift = 0;
}
