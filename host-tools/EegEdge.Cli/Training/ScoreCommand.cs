using System.CommandLine;
using EegEdge.Recordings;
using EegEdge.Recordings.Folders;
using EegEdge.Recordings.Labels;
using EegEdge.Training;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Training;

internal static class ScoreCommand
{
    private const int MostFilesNamed = 3;

    public static Command Create(Terminal terminal)
    {
        var reference = new Argument<string>("REFERENCE")
        {
            Description = "The true seizures: an SzCORE, BIDS or TUH event file, or a data set's folder.",
        };
        var hypothesis = new Argument<string>("HYPOTHESIS")
        {
            Description = "The detections, as 'analyze --events' writes them, or the folder that 'analyze --events-dir' fills.",
        };
        var exclude = new ExcludeOption();
        var json = new JsonOption();
        var command = new ToolCommand(
            "score",
            "Score detections against true seizures by SzCORE's event rules.",
            "eegedge score truth.tsv alarms.tsv",
            "eegedge score chbmit/ alarms/ --exclude chb01,chb02")
        {
            reference, hypothesis, exclude, json,
        };
        var input = new InputOptions(command, channelsPurpose: null);
        command.SetAction(call =>
        {
            string truth = call.GetRequiredValue(reference), detections = call.GetRequiredValue(hypothesis);
            if (Directory.Exists(truth) != Directory.Exists(detections) && Path.Exists(truth) && Path.Exists(detections))
            {
                throw new UsageException($"Of {truth} and {detections} only one is a folder; give two event files or two folders.");
            }

            call.RefuseUnless(Directory.Exists(truth), "a single file", exclude.Name);
            if (Directory.Exists(truth))
            {
                ScoreFolders(
                    terminal, PairsOf(terminal, truth, detections, call.GetValue(exclude)), input.Options(call), call.GetValue(json));
            }
            else
            {
                ScoreFiles(terminal, truth, detections, input.Options(call), call.GetValue(json));
            }
        });
        return command;
    }

    private static IReadOnlyList<EventPair> PairsOf(Terminal terminal, string truth, string detections, string[]? excluded) =>
        Directory.Exists(detections)
            ? SubjectFilter.Without(EventPairs.Of(truth, detections, terminal.Warn), pair => pair.Subject, excluded, terminal.Warn)
            : throw new DirectoryNotFoundException($"{detections} does not exist; check the folder's name.");

    private static void ScoreFiles(Terminal terminal, string truth, string detections, RecordingOptions options, bool asJson)
    {
        var score = DetectionScore.Of(truth, EventFile.Read(truth, options), detections, options);
        score.Warnings.ForEach(terminal.Warn);
        score.Print(terminal, asJson);
    }

    private static void ScoreFolders(Terminal terminal, IReadOnlyList<EventPair> pairs, RecordingOptions options, bool asJson)
    {
        var scores = new List<DetectionScore>();
        List<string> warnings = [], unlabelled = [];
        foreach (var pair in pairs)
        {
            try
            {
                var truth = pair.ReadTruth(options, out bool isUnlabelled);
                scores.Add(DetectionScore.Of(pair.Name, truth, pair.Detections, options) with { File = pair.Name, Subject = pair.Subject });
                unlabelled.AddRange(isUnlabelled ? [pair.Name] : []);
            }
            catch (Exception failure) when (CommandLine.IsFailedJob(failure))
            {
                warnings.Add($"Skipped {pair.Name}: {failure.Message}");
            }
        }

        string[] undetected = [.. pairs.Where(pair => pair.Detections is null).Select(pair => pair.Name)];
        if (undetected.Length > 0)
        {
            warnings.Add(
                $"There are no detections for {Count(undetected.Length, "recording")}: {List(undetected, MostFilesNamed)}. " +
                "The seizures there count as missed, and the time does not count towards false alarms a day.");
        }

        if (unlabelled.Count > 0)
        {
            warnings.Add($"Taken as seizure-free, for lack of a label or annotations: {List(unlabelled, MostFilesNamed)}.");
        }

        scores.SelectMany(score => score.Warnings).Concat(warnings).ToList().ForEach(terminal.Warn);
        if (scores.Count == 0)
        {
            throw new InvalidDataException("No recording could be scored; see the warnings above.");
        }

        if (asJson)
        {
            scores.ForEach(score => score.Print(terminal, asJson));
        }
        else
        {
            PrintSubjects(terminal, scores);
        }

        (DetectionScore.Sum(scores) with { Warnings = warnings }).Print(terminal, asJson);
    }

    private static void PrintSubjects(Terminal terminal, List<DetectionScore> scores) => terminal.WriteTable(
        ["Subject", "Recordings", "Hours", "Found", "Missed", "False alarms", "A day"],
        from subject in scores.GroupBy(score => score.Subject)
        let sum = DetectionScore.Sum([.. subject])
        select new[]
        {
            subject.Key is "" ? "unnamed" : Shorten(subject.Key, 30),
            Number(subject.Count()),
            FigureText.Fixed(sum.Seconds / TimeSpan.SecondsPerHour, 1),
            Number(sum.Counts.TruePositives),
            Number(sum.Counts.FalseNegatives),
            Number(sum.Counts.FalsePositives),
            FigureText.Fixed(sum.FalseAlarmsPerDay, 1),
        });
}
