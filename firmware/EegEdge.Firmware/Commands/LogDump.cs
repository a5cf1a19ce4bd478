using EegEdge.Firmware.Link;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Answers a <c>log</c> command, no faster than the listener takes the lines. Other commands go on meanwhile.</summary>
internal sealed class LogDump(LogCursor cursor, long first, Outbox outbox, Port port, int sequence)
{
    // A read that meets a collection is longer than any other step, so it must begin earlier.
    private const int MicrosecondsToRead = 1200;

    private readonly EntryLine _line = new(LineType.Entry);
    private readonly LogEnd _end = new();

    public bool IsDone { get; private set; }

    /// <summary>Call only while the outbox is empty; false if the listener has to catch up, or the time is too short.</summary>
    public bool Step(long spareMicroseconds)
    {
        bool isTooLateToRead = cursor.IsAboutToRead && spareMicroseconds < MicrosecondsToRead;
        if (port.IsLagging || isTooLateToRead)
        {
            return false;
        }

        if (cursor.IsAtEnd)
        {
            outbox.PostReply(_end, port, sequence);
            IsDone = true;
        }
        else if (cursor.Step(_line.Record) && LogFiles.NumberOf(_line.Record) >= first)
        {
            _end.Count(LogFiles.NumberOf(_line.Record));
            outbox.PostReply(_line, port, sequence);
        }

        return true;
    }
}
