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

    private int _last;
    private int _secondLast;
    private int _thirdLast;
    private int _lastCoarse;
    private int _fastLength;
    private int _longestBlock;
    private int _coarseLength;
    private int _drift;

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
        _fastLength += length;
        if (length > _longestBlock)
        {
            _longestBlock = length;
        }

        return rising;
    }

    /// <summary>Measures a block of A3.</summary>
    public void AddCoarse(int[] a3)
    {
        int last = _lastCoarse, length = _coarseLength, sum = 0;
        foreach (int value in a3)
        {
            length += value > last ? value - last : last - value;
            sum += value;
            last = value;
        }

        _lastCoarse = last;
        _coarseLength = length;
        _drift += sum < 0 ? -sum : sum;
    }

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public void TakeFeatures(int[] features)
    {
        features[Feature.Slope] = _coarseLength / CoarsePerEpoch;
        features[Feature.FastSlope] = _fastLength / FastPerEpoch;
        features[Feature.Burst] = _longestBlock / FastPerBlock;
        features[Feature.Drift] = _drift / CoarsePerEpoch;
        ClearSums();
    }

    private void ClearSums() => _fastLength = _longestBlock = _coarseLength = _drift = 0;
}
