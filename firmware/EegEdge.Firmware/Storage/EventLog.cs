using System;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>Gathers events in memory and writes them in batches, because a flash write can stall sampling for 400 ms.</summary>
internal sealed class EventLog(IFileStore files, Timekeeper time, FrameClock frames, DeviceCounters counters)
{
    /// <summary>Entries not yet in flash.</summary>
    public int Waiting;

    /// <summary>Whether an alarm is unanswered. Every entry carries this, so the last one restores it after a reboot.</summary>
    public bool IsLatched;

    // A batch is written before any command adds to it, which leaves the rest for the device's own entries.
    private const int Batch = 10;
    private const int Capacity = 14;

    private const long LongestWait = 300 * Timekeeper.Second;

    // Listeners hear of an alarm at once. Its write waits, so that no gap falls in the part of a seizure that most have.
    private const long LongestWaitInSeizure = 60 * Timekeeper.Second;

    private readonly byte[] _records = new byte[Capacity * LogRecord.Length];
    private int _added;
    private int _announced;
    private long _writeBy = Timekeeper.Never;

    public LogFiles Files { get; } = new(files);

    /// <summary>Whether the last write failed.</summary>
    public bool IsFailing { get; private set; }

    /// <summary>Whether there are entries that listeners have not been told of.</summary>
    public bool HasNews => _announced < Waiting;

    public bool IsWriteDue => time.Now >= _writeBy || Waiting >= Batch;

    public void Add(EventKind kind, int value)
    {
        if (Waiting == Capacity)
        {
            counters.LogEntriesLost++;
            return;
        }

        byte[] records = _records;
        int start = Waiting++ * LogRecord.Length;
        long uptime = time.UptimeSeconds;
        LogRecord.Begin(records, start, kind, IsLatched);
        LittleEndian.Write(records, start + LogRecord.NumberOffset, Files.LastNumber + ++_added);
        LittleEndian.Write(records, start + LogRecord.ValueOffset, value);
        LittleEndian.Write(records, start + LogRecord.TimeOffset, (int)time.DateAt(uptime));
        LittleEndian.Write(records, start + LogRecord.UptimeOffset, (int)uptime);
        LittleEndian.Write(records, start + LogRecord.FrameOffset, (int)frames.Number);
        WriteWithin(LongestWaitFor(kind));
    }

    /// <summary>Has the waiting entries written at the next chance.</summary>
    public void Hurry() => WriteWithin(0);

    /// <summary>Checksums the oldest entry that listeners have not been told of, and copies it out.</summary>
    public void TakeNews(byte[] record)
    {
        int start = _announced++ * LogRecord.Length;
        LogRecord.Seal(_records, start);
        Array.Copy(_records, start, record, 0, LogRecord.Length);
    }

    /// <summary>Writes the waiting entries, if any. Those that have not been announced never will be.</summary>
    public void Write()
    {
        while (HasNews)
        {
            LogRecord.Seal(_records, _announced++ * LogRecord.Length);
        }

        if (Waiting > 0)
        {
            IsFailing = !Files.Append(_records, Waiting * LogRecord.Length);
            counters.LogEntriesLost += IsFailing ? Waiting : 0;
        }

        Waiting = _announced = 0;
        _writeBy = Timekeeper.Never;
    }

    private static long LongestWaitFor(EventKind kind) => kind switch
    {
        EventKind.AlarmEnd or EventKind.Prolonged or EventKind.Battery => 0,
        EventKind.Alarm or EventKind.Acknowledged => LongestWaitInSeizure,
        _ => LongestWait,
    };

    private void WriteWithin(long microseconds) => _writeBy = time.Now + microseconds < _writeBy ? time.Now + microseconds : _writeBy;
}
