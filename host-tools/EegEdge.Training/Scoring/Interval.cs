namespace EegEdge.Training.Scoring;

/// <summary>A stretch of a recording, in seconds from its start.</summary>
internal readonly record struct Interval(double Start, double End)
{
    /// <summary>Times come from sums of decimals, so 0.1 + 0.2 must still equal 0.3.</summary>
    public const double Tolerance = 1e-6;

    public double Duration => End - Start;

    /// <summary>Intervals that only meet end to start do not overlap.</summary>
    public bool Overlaps(Interval other) => Start < other.End - Tolerance && other.Start < End - Tolerance;

    public double SecondsShared(Interval other) => Math.Max(0, Math.Min(End, other.End) - Math.Max(Start, other.Start));

    /// <summary>Sorts the intervals, and joins those that overlap or lie less than <paramref name="gap"/> seconds apart.</summary>
    public static List<Interval> Merge(IEnumerable<Interval> intervals, double gap)
    {
        List<Interval> merged = [];
        foreach (var next in intervals.OrderBy(interval => interval.Start))
        {
            if (merged.Count > 0 && next.Start - merged[^1].End < gap - Tolerance)
            {
                merged[^1] = merged[^1] with { End = Math.Max(merged[^1].End, next.End) };
            }
            else
            {
                merged.Add(next);
            }
        }

        return merged;
    }
}
