using EegEdge.Recordings.Labels;

namespace EegEdge.Training.Scoring;

/// <summary>The event rules of SzCORE, the seizure community's open scoring framework.</summary>
public static class EventScoring
{
    private const double MergeGapSeconds = 90;
    private const double LongestEventSeconds = 300;
    private const double ToleranceBeforeSeconds = 30;
    private const double ToleranceAfterSeconds = 60;

    public static EventCounts Score(IEnumerable<Interval> reference, IEnumerable<Interval> hypothesis)
    {
        var seizures = MergeAndSplit(reference).ConvertAll(Widen);
        var detections = MergeAndSplit(hypothesis);
        int found = CountTouching(seizures, detections);

        // A seizure that a detection touches is found by definition, so there is no need to single those out.
        int falseAlarms = detections.Count - CountTouching(detections, seizures);
        return new EventCounts(found, falseAlarms, seizures.Count - found);
    }

    /// <summary>The span in which a detection counts as finding this seizure.</summary>
    public static Interval Widen(Interval seizure) => new(seizure.Start - ToleranceBeforeSeconds, seizure.End + ToleranceAfterSeconds);

    /// <summary>How much of a recorded span lies so near a seizure that no detection in it can be false.</summary>
    public static double SecondsTolerated(IEnumerable<Interval> seizures, Interval recorded) =>
        Intervals.Merge(seizures.Select(Widen), gap: 0).Sum(tolerated => tolerated.SecondsShared(recorded));

    private static List<Interval> MergeAndSplit(IEnumerable<Interval> events) =>
        [.. Intervals.Merge(events, MergeGapSeconds).SelectMany(Split)];

    private static IEnumerable<Interval> Split(Interval whole)
    {
        int parts = Math.Max(1, (int)Math.Ceiling((whole.Duration - Intervals.Tolerance) / LongestEventSeconds));
        return Enumerable.Range(0, parts)
            .Select(part => whole.Start + (part * LongestEventSeconds))
            .Select(start => new Interval(start, Math.Min(start + LongestEventSeconds, whole.End)));
    }

    /// <summary>Both lists rise in start and in end, so one pass over each is enough.</summary>
    private static int CountTouching(List<Interval> events, List<Interval> others)
    {
        int count = 0, next = 0;
        foreach (var interval in events)
        {
            while (next < others.Count && others[next].End - Intervals.Tolerance <= interval.Start)
            {
                next++;
            }

            count += next < others.Count && others[next].Overlaps(interval) ? 1 : 0;
        }

        return count;
    }
}
