using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings.Labels;
using static EegEdge.Training.FigureText;

namespace EegEdge.Reports.Reviewing;

/// <summary>Something whose EEG a reader will want to see: an alarm, a missed seizure, or the signal lost at high risk.</summary>
/// <param name="Moment">What the picture must include, such as when the alarm sounded.</param>
internal sealed record ReviewedEvent(string Name, Interval Span, double Moment, string Note)
{
    private const double SecondsBeforeOnset = 6;
    private const double WindowSeconds = 20;

    public bool IsMissedSeizure { get; private init; }

    public static List<ReviewedEvent> In(RecordingReview review)
    {
        var clock = new RecordingClock(review.Selection.Recording.Start);
        var alarms = review.Result.Alarms.Select((alarm, i) => new ReviewedEvent(
            $"Alarm {i + 1}",
            new(alarm.Onset, alarm.End),
            alarm.RaisedAt,
            $"It sounded at {clock.Describe(alarm.RaisedAt)}.{Verdict(review, alarm)}"));
        var missed = review.MissedSeizures.Select((seizure, i) => new ReviewedEvent(
            $"Missed seizure {i + 1}", seizure, seizure.Start, $"It is labelled from {clock.Describe(seizure.Start)}, and raised no alarm.")
        {
            IsMissedSeizure = true,
        });
        var losses = review.Result.UrgentSpans.Select((loss, i) => new ReviewedEvent(
            $"Signal lost at high risk {i + 1}",
            loss,
            loss.Start,
            $"It was lost at {clock.Describe(loss.Start)}. A device sounds for this too."));
        return [.. alarms.Concat(missed).Concat(losses).OrderBy(found => found.Span.Start)];
    }

    /// <summary>From just before the onset, unless that would leave out the moment. It stays inside the recording.</summary>
    public Interval WindowIn(double durationSeconds)
    {
        double wanted = Math.Max(Span.Start - SecondsBeforeOnset, Moment + Timing.EpochSeconds - WindowSeconds);
        double start = Math.Max(0, Math.Min(wanted, durationSeconds - WindowSeconds));
        return new(start, Math.Min(durationSeconds, start + WindowSeconds));
    }

    private static string Verdict(RecordingReview review, Alarm alarm)
    {
        if (review.IsFalse(alarm))
        {
            return " No seizure is labelled near it.";
        }

        foreach (var seizure in review.Seizures.Where(seizure => review.AlarmFor(seizure) == alarm))
        {
            double delay = alarm.RaisedAt - seizure.Start;
            return $" That is {Seconds(Math.Abs(delay))} {(delay < 0 ? "before" : "after")} a labelled onset.";
        }

        return "";
    }
}
