using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Storage;

/// <summary>The event log in flash: records are appended to one file, and when that is full the other starts afresh.</summary>
internal sealed class LogFiles
{
    public const int RecordsPerFile = 512;

    private readonly IFileStore _files;
    private readonly byte[] _padding = new byte[LogEntry.Length];

    public LogFiles(IFileStore files)
    {
        _files = files;
        int first = LastNumberIn(Newer);
        int second = LastNumberIn(Older);
        if (second > first)
        {
            Swap();
        }

        LastNumber = second > first ? second : first;
    }

    public string Newer { get; private set; } = "log.a";

    public string Older { get; private set; } = "log.b";

    /// <summary>The number of the last entry that was in flash at boot; 0 if there was none.</summary>
    public int LastNumber { get; }

    public bool Append(byte[] records, int count)
    {
        int length = _files.Length(Newer);
        if (length >= RecordsPerFile * LogEntry.Length)
        {
            if (!_files.Write(Older, records, count))
            {
                return false;
            }

            Swap();
            return true;
        }

        // A power cut may have left part of a record. Padding it keeps later records where a reader looks for them.
        int torn = length % LogEntry.Length;
        return (torn == 0 || _files.Append(Newer, _padding, LogEntry.Length - torn)) && _files.Append(Newer, records, count);
    }

    private void Swap()
    {
        string older = Older;
        Older = Newer;
        Newer = older;
    }

    private int LastNumberIn(string file)
    {
        var entry = new LogEntry();
        byte[] record = new byte[LogEntry.Length];
        for (int index = (_files.Length(file) / LogEntry.Length) - 1; index >= 0; index--)
        {
            if (_files.Read(file, index * LogEntry.Length, record) == record.Length && LogEntry.IsWhole(record, 0))
            {
                entry.ReadFrom(record, 0);
                return entry.Number;
            }
        }

        return 0;
    }
}
