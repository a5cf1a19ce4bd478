using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Training;
using EegEdge.Training.Scoring;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Training;

/// <summary>What <c>score</c> finds for one recording, or for several together.</summary>
/// <param name="Seconds">The time in which false alarms were looked for. Null when a file does not give its length.</param>
internal sealed record DetectionScore(EventCounts Counts, double? Seconds, List<string> Warnings)
{
    /// <summary>Tools round a recording's length differently, but not by this much.</summary>
    private const double LengthToleranceSeconds = 2;

    /// <summary>Set for a recording of a folder.</summary>
    public string? File { get; init; }

    public string? Subject { get; init; }

    public double? FalseAlarmsPerDay => Counts.FalseAlarmsPerDay(Seconds);

    /// <param name="detectionsPath">Null for a recording that was not analysed.</param>
    public static DetectionScore Of(string truthName, EventFile truth, string? detectionsPath, RecordingOptions options)
    {
        List<string> warnings = [.. truth.Warnings.Select(warning => $"{truthName}: {warning}")];
        if (detectionsPath is null)
        {
            return new(EventScoring.Score(truth.Seizures, []), 0, warnings);
        }

        // The marks that the user names may be the reference's alone, so detections that lack them are read by the usual words.
        var detections = EventFile.Read(detectionsPath, options);
        if (detections.Seizures.Count == 0 && options.Marks.Onsets.Count > 0)
        {
            detections = EventFile.Read(detectionsPath, options with { Marks = SeizureMarks.Usual });
        }

        warnings.AddRange(detections.Warnings.Select(warning => $"{detectionsPath}: {warning}"));
        double? seconds = truth.RecordingDuration ?? detections.RecordingDuration;
        if (seconds is not > 0)
        {
            warnings.Add($"{truthName} gives no recordingDuration, so false alarms a day are unknown.");
        }
        else if (detections.RecordingDuration is { } other && Math.Abs(other - seconds.Value) > LengthToleranceSeconds)
        {
            warnings.Add(
                $"{truthName} lasts {Number(seconds.Value)} s and {detectionsPath} {Number(other)} s; are they of the same recording?");
        }

        return new(EventScoring.Score(truth.Seizures, detections.Seizures), seconds > 0 ? seconds : null, warnings);
    }

    public static DetectionScore Sum(IReadOnlyList<DetectionScore> scores) => new(
        scores.Aggregate(default(EventCounts), (sum, score) => sum + score.Counts),
        scores.All(score => score.Seconds is not null) ? scores.Sum(score => score.Seconds) : null,
        []);

    public void Print(Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteJson(new
            {
                Counts.TruePositives,
                Counts.FalsePositives,
                Counts.FalseNegatives,
                Counts.Sensitivity,
                Counts.Precision,
                Counts.F1,
                FalseAlarmsPerDay,
                Hours = Seconds / TimeSpan.SecondsPerHour,
                Warnings,
                File,
                Subject,
            });
            return;
        }

        terminal.WriteTable(
            ["Measure", "Value"],
            [
                ["Seizures found", Number(Counts.TruePositives)],
                ["Seizures missed", Number(Counts.FalseNegatives)],
                ["False alarms", Number(Counts.FalsePositives)],
                ["Sensitivity", FigureText.Percent(Counts.Sensitivity)],
                ["Precision", FigureText.Percent(Counts.Precision)],
                ["F1", FigureText.Fixed(Counts.F1, 3)],
                ["Hours", FigureText.Fixed(Seconds / TimeSpan.SecondsPerHour, 2)],
                ["False alarms a day", FigureText.Fixed(FalseAlarmsPerDay, 1)],
            ]);
    }
}
