namespace EegEdge.Recordings.Labels;

/// <summary>A stretch of a recording, in seconds from its first sample.</summary>
public readonly record struct Interval(double Start, double End)
{
    public double Duration => End - Start;

    /// <summary>In order, with those that overlap or meet joined.</summary>
    internal static List<Interval> Union(IEnumerable<Interval> intervals)
    {
        var joined = new List<Interval>();
        foreach (var next in intervals.OrderBy(interval => interval.Start))
        {
            if (joined is [.., var last] && next.Start <= last.End)
            {
                joined[^1] = last with { End = Math.Max(last.End, next.End) };
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;
    }
}
