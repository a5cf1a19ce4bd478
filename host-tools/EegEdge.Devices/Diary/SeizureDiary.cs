using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Diary;

/// <summary>Turns log entries into a diary. It lists faults and restarts too, since no seizure is noticed during those.</summary>
public static class SeizureDiary
{
    private const string NoEnd = "no end recorded";

    public static List<DiaryRow> Of(IEnumerable<DeviceEvent> entries) => [.. DeviceLog.Boots(entries).SelectMany(RowsOfBoot)];

    /// <summary>One row for each entry, as the device wrote it.</summary>
    public static List<DiaryRow> Verbatim(IEnumerable<DeviceEvent> entries) =>
        [.. entries.Select(entry => Moment(entry, entry.Kind.Text, entry.Value))];

    private static IEnumerable<DiaryRow> RowsOfBoot(List<DeviceEvent> boot) =>
        boot.Select((entry, index) => entry.Kind.Value switch
        {
            EventKind.Alarm => Seizure(entry, boot.Skip(index + 1)),
            EventKind.AlarmEnd when !boot.Take(index).Any(earlier => earlier.Kind == EventKind.Alarm) =>
                FromOnset(entry) with { DurationSeconds = entry.Amount, Note = "known from its end alone" },
            EventKind.Fault => Fault(entry, boot.Skip(index + 1).FirstOrDefault(EndsAFault)),
            EventKind.Marker => Moment(entry, "marker", entry.IsButtonPress ? "button" : $"code {entry.Value}"),
            EventKind.Boot => Moment(entry, "start", "switched on"),
            EventKind.Watchdog => Moment(entry, "watchdog", "the firmware had hung, and was restarted"),
            EventKind.Battery => Moment(entry, "battery", $"{entry.Value}% left"),
            _ => null,
        }).OfType<DiaryRow>();

    private static DiaryRow Seizure(DeviceEvent alarm, IEnumerable<DeviceEvent> later)
    {
        var notes = new List<string> { $"alarm after {alarm.Value} s" };
        foreach (var entry in later.TakeWhile(entry => entry.Kind != EventKind.Alarm))
        {
            switch (entry.Kind.Value)
            {
                case EventKind.Acknowledged:
                    notes.Add("acknowledged");
                    break;
                case EventKind.Prolonged:
                    notes.Add("prolonged");
                    break;
                case EventKind.AlarmEnd:
                    return Row(entry.Amount);
            }
        }

        notes.Add(NoEnd);
        return Row(null);

        DiaryRow Row(int? seconds) =>
            FromOnset(alarm) with { DurationSeconds = seconds, Note = string.Join(", ", notes.Distinct()) };
    }

    private static bool EndsAFault(DeviceEvent entry) => entry.Kind.Value is EventKind.Recovered or EventKind.Fault;

    private static DiaryRow Fault(DeviceEvent fault, DeviceEvent? end) =>
        Moment(fault, "fault", end is null ? $"{fault.Value}, {NoEnd}" : fault.Value) with
        {
            DurationSeconds = end?.UptimeSeconds - fault.UptimeSeconds,
        };

    /// <summary>A seizure's entries hold the seconds since its onset.</summary>
    private static DiaryRow FromOnset(DeviceEvent entry) =>
        new(entry.Number, entry.Time?.AddSeconds(-entry.Amount), entry.UptimeSeconds - entry.Amount, "seizure", null, "");

    private static DiaryRow Moment(DeviceEvent entry, string kind, string note) =>
        new(entry.Number, entry.Time, entry.UptimeSeconds, kind, null, note);
}
