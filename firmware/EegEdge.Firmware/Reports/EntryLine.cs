using EegEdge.Firmware.Link;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>A log entry as an <c>event</c> report or an <c>entry</c> reply.</summary>
internal sealed class EntryLine(string type) : Message
{
    /// <summary>No such line is longer.</summary>
    public const int LongestLength = 128;

    public LogEntry Entry { get; } = new();

    public override string Type => type;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" n=", Entry.Number),
        1 => line.Field(" kind=", Vocabulary.For(Entry.Kind)),
        2 when Entry.Kind == EventKind.Fault => line.Field(" value=", Vocabulary.For((Reason)Entry.Value)),
        2 => line.Field(" value=", Entry.Value),
        3 => line.Field(" time=", AsUnsigned(Entry.Time)),
        4 => line.Field(" uptime=", Entry.UptimeSeconds),
        5 => line.Field(" frame=", AsUnsigned(Entry.Frame)),
        _ => false,
    };

    private static long AsUnsigned(int value) => value < 0 ? value + (1L << 32) : value;
}
