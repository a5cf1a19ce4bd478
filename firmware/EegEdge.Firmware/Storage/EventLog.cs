using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>Gathers events in memory and writes them in batches, because every flash write stalls sampling.</summary>
/// <remarks>A seizure's entries are written at once. The rest wait for one of those, a pause in sampling, or five minutes.</remarks>
internal sealed class EventLog(IFileStore files, Timekeeper time, FrameClock frames, DeviceCounters counters)
{
    /// <summary>So many waiting entries must be written before any other work adds to them.</summary>
    public const int Batch = 10;

    /// <summary>Entries not yet in flash. A field, because the loop looks at it often.</summary>
    public int Waiting;

    private const int Capacity = 16;
    private const long LongestWait = 300 * Timekeeper.Second;

    private readonly byte[] _records = new byte[Capacity * LogEntry.Length];
    private readonly LogEntry _entry = new();
    private int _added;
    private int _announced;
    private long _writeBy;

    public LogFiles Files { get; } = new(files);

    /// <summary>Whether the last write failed.</summary>
    public bool IsFailing { get; private set; }

    public bool HasNews => _announced < Waiting;

    /// <summary>Whether entries have waited long enough.</summary>
    public bool IsDue => time.Now >= _writeBy;

    public void Add(EventKind kind, int value)
    {
        if (Waiting == Capacity)
        {
            counters.LogEntriesLost++;
            return;
        }

        if (kind is EventKind.Alarm or EventKind.AlarmEnd or EventKind.Prolonged)
        {
            _writeBy = time.Now;
        }
        else if (Waiting == 0)
        {
            _writeBy = time.Now + LongestWait;
        }

        LogEntry entry = _entry;
        entry.Number = Files.LastNumber + ++_added;
        entry.Kind = kind;
        entry.Value = value;
        entry.Time = (int)time.UnixSeconds;
        entry.UptimeSeconds = (int)time.UptimeSeconds;
        entry.Frame = (int)frames.Number;
        entry.WriteTo(_records, Waiting++ * LogEntry.Length);
    }

    /// <summary>Checksums the oldest entry that listeners have not been told of, and copies it out.</summary>
    public void TakeNews(LogEntry target)
    {
        int offset = _announced++ * LogEntry.Length;
        LogEntry.Seal(_records, offset);
        target.ReadFrom(_records, offset);
    }

    /// <summary>Writes the waiting entries, if any. Call only while there is no news.</summary>
    public void Write()
    {
        if (Waiting == 0)
        {
            return;
        }

        IsFailing = !Files.Append(_records, Waiting * LogEntry.Length);
        counters.LogEntriesLost += IsFailing ? Waiting : 0;
        Waiting = 0;
        _announced = 0;
    }
}
