using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Datasets;
using EegEdge.Training.Scoring;

namespace EegEdge.Training.Validation;

/// <summary>What a detector made of one epoch that it could judge, beside the truth.</summary>
internal readonly record struct Verdict(bool IsSeizure, RiskLevel Level, int Score);

/// <summary>What one detector made of one held-out clip.</summary>
/// <param name="Delays">For each seizure found, the seconds from its onset until the alarm sounded.</param>
internal sealed record DetectorTrack(Clip Clip, EventCounts Events, double[] Delays, IReadOnlyList<Verdict> Verdicts)
{
    public static DetectorTrack Of(Clip clip, IEnumerable<Epoch> epochs)
    {
        List<Verdict> verdicts = [];
        var alarms = Alarm.In(epochs.Select(epoch =>
        {
            if (epoch.Level != RiskLevel.Unknown)
            {
                verdicts.Add(new(clip.IsSeizure(new(epoch.Start, epoch.End)), epoch.Level, epoch.Thousandths));
            }

            return epoch;
        }));
        return Of(clip, alarms) with { Verdicts = [.. verdicts] };
    }

    /// <summary>A track of events alone, which takes no memory for its epochs.</summary>
    public static DetectorTrack Of(Clip clip, IReadOnlyList<Alarm> alarms) => new(
        clip,
        EventScoring.Score(clip.Seizures, alarms.Select(SpanOf)),
        [.. clip.Seizures.SelectMany(seizure => alarms
            .Where(alarm => SpanOf(alarm).Overlaps(EventScoring.Widen(seizure)))
            .Take(1)
            .Select(alarm => Math.Max(0, alarm.RaisedAt - seizure.Start)))],
        []);

    private static Interval SpanOf(Alarm alarm) => new(alarm.Onset, alarm.End);
}
