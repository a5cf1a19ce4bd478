using static EegEdge.IO.Wording;

namespace EegEdge.Recordings;

internal static class Gaps
{
    /// <summary>The warning for a recording of several segments.</summary>
    public static string Describe(List<Segment> segments)
    {
        double seconds = segments[^1].End - segments.Sum(segment => segment.Duration);
        return $"The recording has {Count(segments.Count - 1, "gap")} of {Number(Math.Round(seconds, 3))} s in all, " +
            $"the first at {Number(Math.Round(segments[0].End, 3))} s.";
    }
}
