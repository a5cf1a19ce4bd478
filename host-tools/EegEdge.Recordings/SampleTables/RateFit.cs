namespace EegEdge.Recordings.SampleTables;

/// <summary>Fits one slope of time against row number through every segment, so that rounding and jitter average out.</summary>
internal sealed class RateFit
{
    private static readonly double[] UsualRates = [100, 125, 128, 160, 200, 250, 256, 400, 500, 512, 1000, 1024, 2000, 2048, 4000, 8000, 16000];

    private long count;
    private long longestSegment;
    private double meanRow;
    private double meanTime;
    private double rowSpread;
    private double covariance;

    /// <summary>NaN with fewer than two times.</summary>
    public double Rate => rowSpread / covariance;

    /// <summary>The rate with the fewest decimals that stays within a twentieth of a sample of the fit.</summary>
    public double RoundedRate => Enumerable.Range(0, 7)
        .Select(decimals => Math.Round(Rate, decimals))
        .FirstOrDefault(rounded => Math.Abs((rounded / Rate) - 1) * Math.Max(longestSegment, 20) < 0.05, Rate);

    /// <summary>The nearest rate that amplifiers use, if one is within a hundredth.</summary>
    public double? UsualRate => UsualRates.MinBy(usual => Math.Abs(usual - Rate)) is var nearest && Math.Abs((Rate / nearest) - 1) < 0.01 ? nearest : null;

    public void StartSegment() => (count, meanRow, meanTime) = (0, 0, 0);

    public void Add(long row, double time)
    {
        // Welford's update, which stays accurate over millions of rows.
        double rowDeviation = row - meanRow;
        longestSegment = Math.Max(longestSegment, ++count);
        meanRow += rowDeviation / count;
        meanTime += (time - meanTime) / count;
        rowSpread += rowDeviation * (row - meanRow);
        covariance += rowDeviation * (time - meanTime);
    }
}
