using System.CommandLine;
using EegEdge.Recordings.Export;

namespace EegEdge.Cli.Recordings;

internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new Argument<string>("IN") { Description = "A recording in any format that 'info' reads." };
        var target = new Argument<string>("OUT") { Description = "The file to write. Its ending picks the format: .edf, .bdf or .csv." };
        var command = new ToolCommand(
            "convert",
            "Write a recording as EDF+, BDF+ or CSV.",
            "eegedge convert OpenBCI-RAW.txt session.bdf",
            "eegedge convert night.edf temporal.csv --channels F7-T7,F8-T8",
            "eegedge convert Z001.txt Z001.edf --rate 173.61 --unit uV")
        {
            source,
            target,
        };
        var input = new InputOptions(command, "The signals to keep or derive, in place of all", readsLabels: false);
        command.SetAction(call =>
        {
            string path = call.GetRequiredValue(target);
            var format = FormatOf(path);
            var recording = input.Open(call, call.GetRequiredValue(source));
            RecordingExport.Write(recording, path, format, input.Channels(call)).ForEach(terminal.Warn);
            terminal.Progress($"Wrote {path}.");
        });
        return command;
    }

    private static ExportFormat FormatOf(string path) => RecordingExport.FormatOf(path)
        ?? throw new UsageException($"{path} does not say which format to write; end its name in .edf, .bdf or .csv.");
}
