using EegEdge.Analysis;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Scoring;

namespace EegEdge.Reports.Reviewing;

/// <summary>A recording's alarms beside its labelled seizures. They match within SzCORE's tolerance.</summary>
/// <param name="Labels">Null when nothing labels the recording.</param>
public sealed record RecordingReview(RecordingResult Result, Selection Selection, SeizureLabels? Labels)
{
    public IReadOnlyList<Interval> Seizures => Labels?.Seizures ?? [];

    public IEnumerable<Interval> MissedSeizures => Seizures.Where(seizure => AlarmFor(seizure) is null);

    /// <summary>The first alarm that counts as finding the seizure, if any.</summary>
    public Alarm? AlarmFor(Interval seizure) => Result.Alarms.FirstOrDefault(alarm => Finds(alarm, seizure));

    /// <summary>An alarm far from every labelled seizure. Without labels, no alarm is known to be false.</summary>
    public bool IsFalse(Alarm alarm) => Labels is not null && !Seizures.Any(seizure => Finds(alarm, seizure));

    public FileTally Tally() => new(Result.File)
    {
        Start = Selection.Recording.Start,
        Seconds = Result.DurationSeconds,
        JudgedSeconds = Result.JudgedSeconds,
        HighestLevel = Result.HighestLevel,
        Alarms = Result.Alarms.Count,
        SignalLosses = Result.UrgentSpans.Count,
        IsLabelled = Labels is not null,
        Seizures = Seizures.Count,
        MissedSeizures = MissedSeizures.Count(),
        FalseAlarms = Result.Alarms.Count(IsFalse),
    };

    private static bool Finds(Alarm alarm, Interval seizure)
    {
        var tolerated = EventScoring.Widen(seizure);
        return alarm.Onset < tolerated.End && alarm.End > tolerated.Start;
    }
}
