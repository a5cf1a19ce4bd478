using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Storage;

/// <summary>Walks the stored records, oldest first, one a step.</summary>
internal sealed class LogCursor(IFileStore files, LogFiles log)
{
    private const int RecordsPerRead = 16;

    private readonly byte[] _records = new byte[RecordsPerRead * LogEntry.Length];
    private readonly string _newer = log.Newer;
    private string _file = log.Older;
    private int _filePosition;
    private int _offset;
    private int _count;

    public bool IsAtEnd { get; private set; }

    /// <summary>Takes one step, and says whether that found a whole record and filled <paramref name="entry"/>.</summary>
    public bool Step(LogEntry entry)
    {
        if (_offset + LogEntry.Length > _count)
        {
            Refill();
            return false;
        }

        int offset = _offset;
        _offset += LogEntry.Length;
        if (!LogEntry.IsWhole(_records, offset))
        {
            return false;
        }

        entry.ReadFrom(_records, offset);
        return true;
    }

    private void Refill()
    {
        _filePosition += _offset;
        _offset = 0;
        _count = files.Read(_file, _filePosition, _records);
        if (_count < LogEntry.Length)
        {
            IsAtEnd = _file == _newer;
            _file = _newer;
            _filePosition = 0;
        }
    }
}
