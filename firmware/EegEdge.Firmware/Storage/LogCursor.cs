using System;

namespace EegEdge.Firmware.Storage;

/// <summary>Walks the stored records, oldest first, one a step.</summary>
internal sealed class LogCursor(LogFiles log)
{
    private const int RecordsPerRead = 16;

    private readonly byte[] _records = new byte[RecordsPerRead * LogRecord.Length];
    private readonly string _newer = log.Newer;
    private string _file = log.Older;
    private int _filePosition;
    private int _offset;
    private int _count;

    public bool IsAtEnd { get; private set; }

    /// <summary>Whether the next step reads the file, which takes much longer than the others.</summary>
    public bool IsAboutToRead => _offset + LogRecord.Length > _count;

    /// <summary>Takes one step, and says whether that put a whole record in <paramref name="record"/>.</summary>
    public bool Step(byte[] record)
    {
        if (IsAboutToRead)
        {
            Refill();
            return false;
        }

        Array.Copy(_records, _offset, record, 0, LogRecord.Length);
        _offset += LogRecord.Length;
        return LogRecord.IsWhole(record);
    }

    private void Refill()
    {
        _filePosition += _offset;
        _offset = 0;
        _count = log.Store.Read(_file, _filePosition, _records);
        if (_count < LogRecord.Length)
        {
            IsAtEnd = _file == _newer;
            _file = _newer;
            _filePosition = 0;
        }
    }
}
