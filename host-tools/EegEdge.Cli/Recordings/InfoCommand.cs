using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Training;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Recordings;

internal static class InfoCommand
{
    private const int RowsShown = 50;

    // With these, each table fits 100 columns.
    private const int LongestText = 60;
    private const int LongestUnit = 12;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "EDF, BDF, BrainVision, a headset's log, a table of samples, or a model.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = new JsonOption();
        var command = new ToolCommand(
            "info",
            "Describe a recording's channels, gaps, annotations and seizures, or a model.",
            "eegedge info night.edf",
            "eegedge info mine.eegm built-in",
            "eegedge info Z001.txt --rate 173.61 --json")
        {
            files,
            json,
        };
        var input = new InputOptions(command, channelsPurpose: null);
        command.SetAction(call =>
        {
            int exitCode = ExitCode.Success;
            foreach (string path in call.GetRequiredValue(files))
            {
                try
                {
                    if (IsModel(path))
                    {
                        ShowModel(terminal, path, call.GetValue(json));
                    }
                    else
                    {
                        Show(terminal, input.Open(call, path), call.GetValue(json));
                    }
                }
                catch (Exception failure) when (CommandLine.IsFailedJob(failure))
                {
                    terminal.Fail(failure.Message);
                    exitCode = ExitCode.Failed;
                }
            }

            return exitCode;
        });
        return command;
    }

    private static bool IsModel(string path) =>
        !File.Exists(path) ? path == ModelArgument.BuiltIn
        : path.EndsWith(".eegm", StringComparison.OrdinalIgnoreCase) || FileStart.Of(path).StartsWith("EEGM", StringComparison.Ordinal);

    private static void ShowModel(Terminal terminal, string path, bool asJson)
    {
        var description = ModelDescription.Of(ModelArgument.Load(path));
        if (asJson)
        {
            var fields = JsonSerializer.SerializeToNode(description, JsonSerializerOptions.Web)!.AsObject();
            fields.Insert(0, "file", path);
            terminal.WriteJson(fields);
            return;
        }

        terminal.Out.WriteLine(Printable(path));
        terminal.WriteTable(
            ["Model", ""],
            from row in description.Rows
            from line in Wrap(row[1]).Index()
            select new[] { line.Index == 0 ? row[0] : "", line.Item });
    }

    /// <summary>Sixteen derivations do not fit one line.</summary>
    private static IEnumerable<string> Wrap(string list) => list.Split(", ").Chunk(6).Select(items => string.Join(", ", items));

    private static void Show(Terminal terminal, Recording recording, bool asJson)
    {
        var (labels, labelWarnings) = LabelsOf(recording);
        string[] warnings = [.. recording.Warnings, .. ChannelUnits.Warnings(recording, recording.Channels), .. labelWarnings];
        if (asJson)
        {
            terminal.WriteJson(new
            {
                File = recording.Path,
                recording.Format,
                recording.Start,
                DurationSeconds = Math.Round(recording.DurationSeconds, 7),
                RecordedSeconds = Math.Round(recording.RecordedSeconds, 7),
                Channels = recording.Channels.Select(channel =>
                    new { channel.Label, channel.Rate, Unit = ChannelUnits.Of(channel, recording) }),
                Segments = recording.Segments.Select(segment => new { segment.Start, segment.Duration }),
                recording.Annotations,
                Seizures = labels?.Seizures.Select(seizure => new { Onset = seizure.Start, Duration = Math.Round(seizure.Duration, 7) }),
                SeizuresFrom = labels?.Source,
                Warnings = warnings,
            });
        }
        else
        {
            Describe(terminal, recording);
            DescribeSeizures(terminal, recording, labels);
        }

        Array.ForEach(warnings, warning => terminal.Warn($"{recording.Path}: {warning}"));
    }

    /// <summary>Labels that cannot be read are null. The recording is still worth describing.</summary>
    private static (SeizureLabels? Labels, IReadOnlyList<string> Warnings) LabelsOf(Recording recording)
    {
        try
        {
            var labels = SeizureLabels.Of(recording);
            return (labels, labels.Warnings);
        }
        catch (Exception failure) when (CommandLine.IsFailedJob(failure))
        {
            return (null, [failure.Message]);
        }
    }

    private static void Describe(Terminal terminal, Recording recording)
    {
        string start = recording.Start?.ToString("', from 'yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? "";
        terminal.Out.WriteLine(Printable(recording.Path));
        terminal.Out.WriteLine(
            $"{recording.Format}, {Length(recording.DurationSeconds)}{start}, " +
            $"{Count(recording.Channels.Count, "channel")}, {Count(recording.Annotations.Count, "annotation")}");
        if (recording.Channels.Count > 0)
        {
            terminal.WriteTable(["#", "Label", "Rate (Hz)", "Unit"], recording.Channels.Select(channel => new[]
            {
                Number(channel.Index + 1),
                Shorten(channel.Label, LongestText),
                Number(channel.Rate),
                Shorten(ChannelUnits.Of(channel, recording), LongestUnit),
            }));
        }

        WriteFirstRows(
            terminal,
            ["Onset (s)", "Duration (s)", "Annotation"],
            recording.Annotations,
            note => [Number(note.Onset), note.Duration > 0 ? Number(note.Duration) : "", Shorten(note.Text, LongestText)]);
    }

    private static void DescribeSeizures(Terminal terminal, Recording recording, SeizureLabels? labels)
    {
        string? source = labels?.Source == recording.Path ? "its annotations" : Path.GetFileName(labels?.Source);
        terminal.Out.WriteLine(Printable(labels switch
        {
            null => "Its seizures are unknown, because its labels cannot be read.",
            { Source: null } => "Nothing labels a seizure in it.",
            _ => $"{Count(labels.Seizures.Count, "seizure")}, according to {Shorten(source, LongestText)}.",
        }));
        WriteFirstRows(
            terminal,
            ["Seizure from (s)", "To (s)", "Duration (s)"],
            labels?.Seizures ?? [],
            seizure => [Number(seizure.Start), Number(seizure.End), Number(seizure.Duration)]);
    }

    private static void WriteFirstRows<T>(Terminal terminal, string[] headings, IReadOnlyList<T> items, Func<T, string[]> rowOf)
    {
        if (items.Count > 0)
        {
            terminal.WriteTable(headings, items.Take(RowsShown).Select(rowOf));
        }

        if (items.Count > RowsShown)
        {
            terminal.Out.WriteLine($"{items.Count - RowsShown} more; --json lists them all.");
        }
    }

    private static string Length(double seconds) =>
        $"{Number(Math.Round(seconds, 3))} s" + (seconds < 60 ? "" : $" ({FigureText.Clock(seconds)})");
}
