using System.Globalization;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Diary;

/// <summary>Turns log entries into a diary. It lists faults and restarts too, since no seizure is noticed during those.</summary>
internal static class SeizureDiary
{
    private const string NoEnd = "no end recorded";

    public static List<DiaryRow> Of(IEnumerable<LogEntry> entries) => [.. DeviceLog.Boots(entries).SelectMany(RowsOfBoot)];

    /// <summary>One row for each entry, as the device wrote it.</summary>
    public static List<DiaryRow> Verbatim(IEnumerable<LogEntry> entries) =>
        [.. entries.Select(entry => Moment(entry, entry.Kind, entry.Value))];

    private static IEnumerable<DiaryRow> RowsOfBoot(List<LogEntry> boot) =>
        boot.Select((entry, index) => entry.Kind switch
        {
            "alarm" => Seizure(entry, boot.Skip(index + 1)),
            "alarm-end" when !boot.Take(index).Any(earlier => earlier.Kind == "alarm") =>
                FromOnset(entry) with { DurationSeconds = SecondsOf(entry), Note = "known from its end alone" },
            "fault" => Fault(entry, boot.Skip(index + 1).FirstOrDefault(later => later.Kind is "recovered" or "fault")),
            "marker" => Moment(entry, "marker", entry.Value == "0" ? "button" : $"code {entry.Value}"),
            "boot" => Moment(entry, "start", "switched on"),
            _ => null,
        }).OfType<DiaryRow>();

    private static DiaryRow Seizure(LogEntry alarm, IEnumerable<LogEntry> later)
    {
        var notes = new List<string> { $"alarm after {alarm.Value} s" };
        foreach (var entry in later.TakeWhile(entry => entry.Kind != "alarm"))
        {
            switch (entry.Kind)
            {
                case "ack":
                    notes.Add("acknowledged");
                    break;
                case "prolonged":
                    notes.Add("prolonged");
                    break;
                case "alarm-end":
                    return Row(SecondsOf(entry));
            }
        }

        notes.Add(NoEnd);
        return Row(null);

        DiaryRow Row(int? seconds) =>
            FromOnset(alarm) with { DurationSeconds = seconds, Note = string.Join(", ", notes.Distinct()) };
    }

    private static DiaryRow Fault(LogEntry fault, LogEntry? end) =>
        Moment(fault, "fault", end is null ? $"{fault.Value}, {NoEnd}" : fault.Value) with
        {
            DurationSeconds = end?.UptimeSeconds - fault.UptimeSeconds,
        };

    /// <summary>A seizure's entries hold the seconds since its onset.</summary>
    private static DiaryRow FromOnset(LogEntry entry) =>
        new(entry.Number, entry.Time?.AddSeconds(-SecondsOf(entry)), entry.UptimeSeconds - SecondsOf(entry), "seizure", null, "");

    private static DiaryRow Moment(LogEntry entry, string kind, string note) =>
        new(entry.Number, entry.Time, entry.UptimeSeconds, kind, null, note);

    private static int SecondsOf(LogEntry entry) =>
        int.TryParse(entry.Value, CultureInfo.InvariantCulture, out int seconds) ? seconds : 0;
}
