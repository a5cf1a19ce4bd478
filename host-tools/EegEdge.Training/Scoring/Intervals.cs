using EegEdge.Recordings.Labels;

namespace EegEdge.Training.Scoring;

internal static class Intervals
{
    /// <summary>Times come from sums of decimals, so 0.1 + 0.2 must still equal 0.3.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Intervals that only meet end to start do not overlap.</summary>
    public static bool Overlaps(this Interval a, Interval b) => a.Start < b.End - Tolerance && b.Start < a.End - Tolerance;

    public static double SecondsShared(this Interval a, Interval b) => Math.Max(0, Math.Min(a.End, b.End) - Math.Max(a.Start, b.Start));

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
