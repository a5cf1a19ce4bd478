using EegEdge.Firmware.Link;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>A log entry as an <c>event</c> report or an <c>entry</c> reply.</summary>
internal sealed class EntryLine(string type) : Message
{
    public byte[] Record { get; } = new byte[LogRecord.Length];

    public override string Type => type;

    private int Value => LittleEndian.Read(Record, LogRecord.ValueOffset);

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" n=", LittleEndian.Read(Record, LogRecord.NumberOffset)),
        1 => line.Field(" kind=", Vocabulary.For(LogRecord.Kind(Record))),
        2 when LogRecord.Kind(Record) == EventKind.Fault => line.Field(" value=", Vocabulary.For((Reason)Value)),
        2 => line.Field(" value=", Value),
        3 => line.Field(" time=", LogRecord.Unsigned(Record, LogRecord.TimeOffset)),
        4 => line.Field(" uptime=", LittleEndian.Read(Record, LogRecord.UptimeOffset)),
        5 => line.Field(" frame=", LogRecord.Unsigned(Record, LogRecord.FrameOffset)),
        _ => false,
    };
}
