using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Storage;

/// <summary>The event log in flash: records are appended to one file, and when that is full the other starts afresh.</summary>
internal sealed class LogFiles
{
    public const int RecordsPerFile = 512;

    /// <summary>What <see cref="FindLast"/> takes for an entry of any kind.</summary>
    public const EventKind AnyKind = 0;

    private const string FirstName = "log.a";
    private const string SecondName = "log.b";

    private bool _secondIsNewer;

    public LogFiles(IFileStore files)
    {
        Store = files;
        int first = NumberOf(FindLastIn(FirstName, AnyKind, 0));
        int second = NumberOf(FindLastIn(SecondName, AnyKind, 0));
        _secondIsNewer = second > first;
        LastNumber = _secondIsNewer ? second : first;
    }

    public IFileStore Store { get; }

    public string Newer => _secondIsNewer ? SecondName : FirstName;

    public string Older => _secondIsNewer ? FirstName : SecondName;

    /// <summary>The number of the last entry that was in flash at boot; 0 if there was none.</summary>
    public int LastNumber { get; }

    /// <summary>0 for no record.</summary>
    public static int NumberOf(byte[]? record) => record == null ? 0 : LittleEndian.Read(record, LogRecord.NumberOffset);

    /// <summary>The newest whole record of a kind that is numbered above <paramref name="after"/>. This is slow.</summary>
    public byte[]? FindLast(EventKind kind, int after = 0) => FindLastIn(Newer, kind, after) ?? FindLastIn(Older, kind, after);

    public bool Append(byte[] records, int count)
    {
        int length = Store.Length(Newer);
        if (length >= RecordsPerFile * LogRecord.Length)
        {
            bool isWritten = Store.Write(Older, records, count);
            _secondIsNewer ^= isWritten;
            return isWritten;
        }

        // A power cut may have left part of a record. Padding it keeps later records where a reader looks for them.
        int torn = length % LogRecord.Length;
        bool isAligned = torn == 0 || Store.Append(Newer, new byte[LogRecord.Length], LogRecord.Length - torn);
        return isAligned && Store.Append(Newer, records, count);
    }

    private byte[]? FindLastIn(string file, EventKind kind, int after)
    {
        byte[] record = new byte[LogRecord.Length];
        for (int index = (Store.Length(file) / LogRecord.Length) - 1; index >= 0; index--)
        {
            bool isRead = Store.Read(file, index * LogRecord.Length, record) == record.Length;
            bool isTooOld = NumberOf(record) <= after;
            bool settlesIt = isTooOld || kind == AnyKind || LogRecord.Kind(record) == kind;
            if (isRead && settlesIt && LogRecord.IsWhole(record))
            {
                return isTooOld ? null : record;
            }
        }

        return null;
    }
}
