using System.CommandLine;
using EegEdge.Recordings.Labels;
using EegEdge.Training;
using EegEdge.Training.Scoring;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Training;

internal static class ScoreCommand
{
    /// <summary>Tools round a recording's length differently, but not by this much.</summary>
    private const double LengthToleranceSeconds = 2;

    public static Command Create(Terminal terminal)
    {
        var reference = new Argument<string>("REFERENCE.tsv") { Description = "The true seizures, as an SzCORE or BIDS events file." };
        var hypothesis = new Argument<string>("HYPOTHESIS.tsv") { Description = "The detections, as 'analyze --events' writes them." };
        var json = new JsonOption();
        var command = new ToolCommand(
            "score", "Score detections against true seizures by SzCORE's event rules.", "eegedge score truth.tsv alarms.tsv")
        {
            reference, hypothesis, json,
        };
        command.SetAction(call => Run(terminal, call.GetRequiredValue(reference), call.GetRequiredValue(hypothesis), call.GetValue(json)));
        return command;
    }

    private static void Run(Terminal terminal, string referencePath, string hypothesisPath, bool asJson)
    {
        EventFile reference = EventFile.Read(referencePath), hypothesis = EventFile.Read(hypothesisPath);
        double? seconds = reference.RecordingDuration ?? hypothesis.RecordingDuration;
        List<string> warnings =
        [
            .. reference.Warnings.Select(warning => $"{referencePath}: {warning}"),
            .. hypothesis.Warnings.Select(warning => $"{hypothesisPath}: {warning}"),
        ];
        if (seconds is not > 0)
        {
            warnings.Add($"{referencePath} gives no recordingDuration, so false alarms a day are unknown.");
        }
        else if (hypothesis.RecordingDuration is { } other && Math.Abs(other - seconds.Value) > LengthToleranceSeconds)
        {
            warnings.Add(
                $"{referencePath} lasts {Number(seconds.Value)} s and {hypothesisPath} {Number(other)} s; are they of the same recording?");
        }

        warnings.ForEach(terminal.Warn);
        var counts = EventScoring.Score(reference.Seizures, hypothesis.Seizures);
        if (asJson)
        {
            terminal.WriteJson(new
            {
                counts.TruePositives,
                counts.FalsePositives,
                counts.FalseNegatives,
                counts.Sensitivity,
                counts.Precision,
                counts.F1,
                FalseAlarmsPerDay = counts.FalseAlarmsPerDay(seconds),
                warnings,
            });
            return;
        }

        terminal.WriteTable(
            ["Measure", "Value"],
            [
                ["Seizures found", Number(counts.TruePositives)],
                ["Seizures missed", Number(counts.FalseNegatives)],
                ["False alarms", Number(counts.FalsePositives)],
                ["Sensitivity", Display.Percent(counts.Sensitivity)],
                ["Precision", Display.Percent(counts.Precision)],
                ["F1", Display.Fixed(counts.F1, 3)],
                ["False alarms a day", Display.Fixed(counts.FalseAlarmsPerDay(seconds), 1)],
            ]);
    }
}
