using System.CommandLine;
using System.Globalization;
using EegEdge.Recordings;
using EegEdge.Training;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Recordings;

internal static class InfoCommand
{
    private const int AnnotationsShown = 50;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "EDF, BDF, an OpenBCI or BrainFlow log, or a table of samples.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = new JsonOption();
        var command = new ToolCommand(
            "info",
            "Describe a recording: its channels, gaps and annotations.",
            "eegedge info night.edf",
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
                    Show(terminal, input.Open(call, path), call.GetValue(json));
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

    private static void Show(Terminal terminal, Recording recording, bool asJson)
    {
        string[] warnings = [.. recording.Warnings, .. ChannelUnits.Warnings(recording, recording.Channels)];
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
                Warnings = warnings,
            });
        }
        else
        {
            Describe(terminal, recording);
        }

        Array.ForEach(warnings, warning => terminal.Warn($"{recording.Path}: {warning}"));
    }

    private static void Describe(Terminal terminal, Recording recording)
    {
        string start = recording.Start?.ToString("', from 'yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? "";
        terminal.Out.WriteLine(Printable(
            $"{recording.Path}: {recording.Format}, {Length(recording.DurationSeconds)}{start}, " +
            $"{Count(recording.Channels.Count, "channel")}, {Count(recording.Annotations.Count, "annotation")}"));
        if (recording.Channels.Count > 0)
        {
            terminal.WriteTable(
                ["#", "Label", "Rate (Hz)", "Unit"],
                recording.Channels.Select(channel =>
                    new[] { Number(channel.Index + 1), channel.Label, Number(channel.Rate), ChannelUnits.Of(channel, recording) }));
        }

        if (recording.Annotations.Count > 0)
        {
            terminal.WriteTable(
                ["Onset (s)", "Duration (s)", "Annotation"],
                recording.Annotations.Take(AnnotationsShown).Select(note =>
                    new[] { Number(note.Onset), note.Duration > 0 ? Number(note.Duration) : "", Shorten(note.Text, 100) }));
        }

        if (recording.Annotations.Count > AnnotationsShown)
        {
            terminal.Out.WriteLine($"{recording.Annotations.Count - AnnotationsShown} more annotations; --json lists them all.");
        }
    }

    private static string Length(double seconds) =>
        $"{Number(Math.Round(seconds, 3))} s" + (seconds < 60 ? "" : $" ({Display.Clock(seconds)})");
}
