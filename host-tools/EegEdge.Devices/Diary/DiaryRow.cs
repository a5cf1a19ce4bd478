namespace EegEdge.Devices.Diary;

/// <summary>One thing that happened to the wearer or the device.</summary>
/// <param name="Entry">The number of the log entry that began it.</param>
/// <param name="Start">Null if the device was never told the time before it was switched off.</param>
/// <param name="DurationSeconds">Null for a moment, and for something whose end is not in the log.</param>
public sealed record DiaryRow(
    long Entry, DateTimeOffset? Start, long UptimeSeconds, string Event, long? DurationSeconds, string Note);
