namespace EegEdge.Recordings.SampleTables;

/// <summary>Fits one slope of time against row number through every segment, so that rounding and jitter average out.</summary>
internal sealed class RateFit
{
    private static readonly double[] UsualRates =
        [100, 125, 128, 160, 200, 220, 250, 256, 400, 500, 512, 1000, 1024, 2000, 2048, 4000, 8000, 16000];

    private long _count;
    private long _longestSegment;
    private double _meanRow;
    private double _meanTime;
    private double _rowSpread;
    private double _covariance;

    /// <summary>NaN with fewer than two times.</summary>
    public double Rate => _rowSpread / _covariance;

    /// <summary>The rate with the fewest decimals that stays within a twentieth of a sample of the fit.</summary>
    public double RoundedRate => Enumerable.Range(0, 7)
        .Select(decimals => Math.Round(Rate, decimals))
        .FirstOrDefault(rounded => Math.Abs((rounded / Rate) - 1) * Math.Max(_longestSegment, 20) < 0.05, Rate);

    /// <summary>The nearest rate that amplifiers use, if one is within a hundredth.</summary>
    public double? UsualRate =>
        UsualRates.MinBy(usual => Math.Abs(usual - Rate)) is var nearest && Math.Abs((Rate / nearest) - 1) < 0.01 ? nearest : null;

    public void StartSegment() => (_count, _meanRow, _meanTime) = (0, 0, 0);

    public void Add(long row, double time)
    {
        // Welford's update, which stays accurate over millions of rows.
        double rowDeviation = row - _meanRow;
        _longestSegment = Math.Max(_longestSegment, ++_count);
        _meanRow += rowDeviation / _count;
        _meanTime += (time - _meanTime) / _count;
        _rowSpread += rowDeviation * (row - _meanRow);
        _covariance += rowDeviation * (time - _meanTime);
    }
}
