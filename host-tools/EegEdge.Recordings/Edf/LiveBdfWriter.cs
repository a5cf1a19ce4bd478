using System.Text;
using EegEdge.IO;

namespace EegEdge.Recordings.Edf;

/// <summary>
/// Writes ADC codes to BDF+ as they arrive. Each record goes to the system whole before the header counts it, so a process
/// that is killed leaves a readable file. Records last a tenth of a second, and a gap or the end drops only the unfinished one.
/// </summary>
public sealed class LiveBdfWriter : IDisposable
{
    /// <summary>A longer marker is cut, because every record must keep room for one.</summary>
    internal const int MarkerBytes = 64;

    private const int SecondsBetweenSyncs = 10;

    private readonly FileStream _file;
    private readonly EdfHeader _header;
    private readonly EdfRecord _record;
    private readonly int _rate;
    private readonly int _framesPerRecord;
    private readonly Queue<byte[]> _waitingNotes = [];

    // The newest records that have no annotation yet, and where in the file theirs would go.
    private readonly LinkedList<long> _freeNotePositions = [];
    private long _framesPassed;
    private long _framesWritten;
    private long _writtenUntil;
    private int _filled;

    /// <exception cref="IOException">The file holds an earlier recording, or cannot be written.</exception>
    public LiveBdfWriter(string path, IReadOnlyList<string> labels, int rate, double microvoltsPerCode, DateTime start)
    {
        OutputPath.CheckForRecording(path);
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
        {
            throw new IOException($"{path} exists, and a recording cannot be made again; move it or choose another name.");
        }

        _rate = rate;
        _framesPerRecord = rate % 10 == 0 ? rate / 10 : rate;
        int largest = EdfSignal.LargestCode(isBdf: true);
        double fullScale = EdfNumber.Round(largest * microvoltsPerCode);
        EdfSignal[] signals =
        [
            .. labels.Select(label => new EdfSignal(label, "uV", _framesPerRecord).Spanning(largest, fullScale)),
            EdfSignal.ForAnnotations(isBdf: true, (2 * EdfRecord.StampBytes) + MarkerBytes),
        ];
        _header = new EdfHeader(isBdf: true, (double)_framesPerRecord / rate, signals) { Start = start, Continuity = 'C', RecordCount = 0 };
        _record = new EdfRecord(_header);
        _file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        WriteAt(0, EdfHeaderWriter.Format(_header));
    }

    /// <summary>Seconds from the first frame to the next one, gaps included.</summary>
    public double Seconds => (double)_framesPassed / _rate;

    /// <summary>One code for each label.</summary>
    public void AddFrame(ReadOnlySpan<int> codes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(codes.Length, _header.Signals.Count - 1);
        int largest = EdfSignal.LargestCode(isBdf: true);
        for (int signal = 0; signal < codes.Length; signal++)
        {
            _record.SetCode(signal, _filled, Math.Clamp(codes[signal], -largest, largest));
        }

        _framesPassed++;
        if (++_filled == _framesPerRecord)
        {
            WriteRecord();
        }
    }

    /// <summary>Frames that never came. The recording begins with its first whole record, so a gap before that takes no time.</summary>
    public void AddGap(long lostFrames)
    {
        if (lostFrames > 0)
        {
            _framesPassed = _framesWritten == 0 ? 0 : _framesPassed + lostFrames;
            _filled = 0;
        }
    }

    /// <summary>Marks the present moment.</summary>
    public void AddMarker(string text)
    {
        Encoding.UTF8.GetEncoder().Convert(text, new byte[MarkerBytes], flush: true, out int fitting, out _, out _);
        AddNote(new(Seconds, 0, text[..fitting]));
    }

    public void Dispose()
    {
        using (_file)
        {
            if (_file.CanWrite)
            {
                _file.Flush(flushToDisk: true);
            }
        }
    }

    private void WriteRecord()
    {
        long first = _framesPassed - _filled, records = _framesWritten / _framesPerRecord;
        if (first > _writtenUntil)
        {
            WriteAt(EdfHeaderWriter.ContinuityPosition, "D"u8);
            AddNote(new((double)_writtenUntil / _rate, (double)(first - _writtenUntil) / _rate, "gap"));
        }

        _record.Stamp((double)first / _rate);
        if (_waitingNotes.TryDequeue(out byte[]? note))
        {
            _record.TryAdd(note);
        }
        else
        {
            KeepFreePosition(_header.PositionOf(records + 1) - _record.Annotations.Length + _record.Annotations.IndexOf((byte)0) + 1);
        }

        WriteAt(_header.PositionOf(records), _record.Bytes);
        WriteAt(EdfHeaderWriter.RecordCountPosition, EdfHeaderWriter.RecordCount(records + 1));
        (_framesWritten, _writtenUntil, _filled) = (_framesWritten + _filled, _framesPassed, 0);
        if (_framesWritten % (SecondsBetweenSyncs * _rate) == 0)
        {
            _file.Flush(flushToDisk: true);
        }
    }

    private void KeepFreePosition(long position)
    {
        const int Kept = 1000;
        _freeNotePositions.AddLast(position);
        if (_freeNotePositions.Count > Kept)
        {
            _freeNotePositions.RemoveFirst();
        }
    }

    // A note goes into a record that is already written, so that it survives even if no further frame comes.
    private void AddNote(Annotation note)
    {
        byte[] list = EdfRecord.Encode(note, EdfRecord.OriginOf(_header.Start));
        if (_freeNotePositions.Last is { Value: var position })
        {
            _freeNotePositions.RemoveLast();
            WriteAt(position, list);
        }
        else
        {
            _waitingNotes.Enqueue(list);
        }
    }

    private void WriteAt(long position, ReadOnlySpan<byte> bytes) => RandomAccess.Write(_file.SafeFileHandle, bytes, position);
}
