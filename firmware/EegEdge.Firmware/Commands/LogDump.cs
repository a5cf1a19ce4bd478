using EegEdge.Firmware.Link;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Answers a <c>log</c> command, no faster than the listener takes the lines. Other commands go on meanwhile.</summary>
internal sealed class LogDump(LogCursor cursor, long first, Outbox outbox, SendQueue queue, int sequence)
{
    private readonly EntryLine _line = new(LineType.Entry);
    private readonly LogEnd _end = new();

    public bool IsDone { get; private set; }

    /// <summary>Call only while the outbox is empty; false if the listener has to catch up first.</summary>
    public bool Step()
    {
        if (!queue.HasRoomForBulk(EntryLine.LongestLength))
        {
            return queue.Send();
        }

        if (cursor.IsAtEnd)
        {
            outbox.Reply(_end, queue, sequence);
            IsDone = true;
        }
        else if (cursor.Step(_line.Entry) && _line.Entry.Number >= first)
        {
            _end.Count(_line.Entry.Number);
            outbox.Reply(_line, queue, sequence);
        }

        return true;
    }
}
