using System.CommandLine;
using System.Globalization;
using EegEdge.Devices.Diary;
using EegEdge.Devices.Link;
using EegEdge.IO;

namespace EegEdge.Cli.Devices;

internal static class LogCommand
{
    public static Command Create(Terminal terminal, DeviceConnector connector)
    {
        var output = new Option<string?>("--out", "--csv") { Description = "Write the CSV to this file.", HelpName = "FILE" };
        var all = new Option<bool>("--all") { Description = "Every entry as the device wrote it, in place of the diary." };
        var json = new JsonOption();
        var command = new ToolCommand(
            "log",
            "Fetch a device's seizure diary as CSV: seizures, markers, and the times when it could not judge.",
            "eegedge log --port /dev/ttyUSB1",
            "eegedge log --port /dev/ttyUSB1 --out diary.csv") { output, all, json };
        var link = new LinkOptions(command, terminal);

        link.SetAction((call, cancellation) =>
        {
            string? path = call.GetValue(output);
            if (path is not null)
            {
                OutputPath.Check(path);
            }

            using var device = connector.Connect(link.Target(call), cancellation);
            var entries = DeviceLog.Fetch(device);
            var rows = call.GetValue(all) ? SeizureDiary.Verbatim(entries) : SeizureDiary.Of(entries);
            if (path is not null)
            {
                CsvOutput.WriteFile(path, csv => Write(csv, rows));
                terminal.Progress($"Wrote {path}.");
            }

            if (call.GetValue(json))
            {
                terminal.WriteJson(new { rows });
            }
            else if (path is null)
            {
                Write(new CsvOutput(terminal.Out), rows);
            }

            if (entries is [{ Number: > 1 }, ..])
            {
                terminal.Warn($"The log is full, and has dropped its entries before number {entries[0].Number}.");
            }

            if (rows.Exists(row => row.Start is null))
            {
                terminal.Warn("Some rows have no date, because the device was switched off before anything told it the time.");
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static void Write(CsvOutput csv, List<DiaryRow> rows)
    {
        csv.Row("entry", "start", "uptimeSeconds", "event", "durationSeconds", "note");
        foreach (var row in rows)
        {
            string? start = row.Start?.ToLocalTime().ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture);
            csv.Row(row.Entry, start, row.UptimeSeconds, row.Event, row.DurationSeconds, row.Note);
        }
    }
}
