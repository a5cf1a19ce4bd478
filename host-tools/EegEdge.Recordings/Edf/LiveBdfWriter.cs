using System.Text;
using EegEdge.Recordings.Files;

namespace EegEdge.Recordings.Edf;

/// <summary>
/// Writes ADC codes to BDF+ as they arrive. Each record goes to the system whole before the header counts it, so a process
/// that is killed leaves a readable file. Records last a tenth of a second, and a gap or the end drops only the unfinished one.
/// </summary>
internal sealed class LiveBdfWriter : IDisposable
{
    /// <summary>A longer marker is cut, because every record must keep room for one.</summary>
    public const int MarkerBytes = 64;

    private const int SecondsBetweenSyncs = 10;

    private readonly FileStream file;
    private readonly EdfHeader header;
    private readonly EdfRecord record;
    private readonly int rate;
    private readonly int framesPerRecord;
    private readonly Queue<byte[]> waitingNotes = [];

    // The newest records that have no annotation yet, and where in the file theirs would go.
    private readonly LinkedList<long> freeNotePositions = [];
    private long framesPassed;
    private long framesWritten;
    private long writtenUntil;
    private int filled;

    /// <exception cref="IOException">The file holds an earlier recording, or cannot be written.</exception>
    public LiveBdfWriter(string path, IReadOnlyList<string> labels, int rate, double microvoltsPerCode, DateTime start)
    {
        AtomicFile.CheckTarget(path);
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
        {
            throw new IOException($"{path} exists, and a recording cannot be made again; move it or choose another name.");
        }

        this.rate = rate;
        framesPerRecord = rate % 10 == 0 ? rate / 10 : rate;
        int largest = EdfSignal.LargestCode(isBdf: true);
        EdfSignal[] signals =
        [
            .. labels.Select(label => new EdfSignal(label, "uV", framesPerRecord).Spanning(largest, EdfNumber.Round(largest * microvoltsPerCode))),
            EdfSignal.ForAnnotations(isBdf: true, (2 * EdfRecord.StampBytes) + MarkerBytes),
        ];
        header = new EdfHeader(isBdf: true, (double)framesPerRecord / rate, signals) { Start = start, Continuity = 'C', RecordCount = 0 };
        record = new EdfRecord(header);
        file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        WriteAt(0, EdfHeaderWriter.Format(header));
    }

    /// <summary>Seconds from the first frame to the next one, gaps included.</summary>
    public double Seconds => (double)framesPassed / rate;

    /// <summary>One code for each label.</summary>
    public void AddFrame(ReadOnlySpan<int> codes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(codes.Length, header.Signals.Count - 1);
        int largest = EdfSignal.LargestCode(isBdf: true);
        for (int signal = 0; signal < codes.Length; signal++)
        {
            record.SetCode(signal, filled, Math.Clamp(codes[signal], -largest, largest));
        }

        framesPassed++;
        if (++filled == framesPerRecord)
        {
            WriteRecord();
        }
    }

    /// <summary>Frames that never came. The recording begins with its first whole record, so a gap before that takes no time.</summary>
    public void AddGap(long lostFrames)
    {
        if (lostFrames > 0)
        {
            framesPassed = framesWritten == 0 ? 0 : framesPassed + lostFrames;
            filled = 0;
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
        using (file)
        {
            if (file.CanWrite)
            {
                file.Flush(flushToDisk: true);
            }
        }
    }

    private void WriteRecord()
    {
        long first = framesPassed - filled, records = framesWritten / framesPerRecord;
        if (first > writtenUntil)
        {
            WriteAt(EdfHeaderWriter.ContinuityPosition, "D"u8);
            AddNote(new((double)writtenUntil / rate, (double)(first - writtenUntil) / rate, "gap"));
        }

        record.Stamp((double)first / rate);
        if (waitingNotes.TryDequeue(out byte[]? note))
        {
            record.TryAdd(note);
        }
        else
        {
            KeepFreePosition(header.PositionOf(records + 1) - record.Annotations.Length + record.Annotations.IndexOf((byte)0) + 1);
        }

        WriteAt(header.PositionOf(records), record.Bytes);
        WriteAt(EdfHeaderWriter.RecordCountPosition, EdfHeaderWriter.RecordCount(records + 1));
        (framesWritten, writtenUntil, filled) = (framesWritten + filled, framesPassed, 0);
        if (framesWritten % (SecondsBetweenSyncs * rate) == 0)
        {
            file.Flush(flushToDisk: true);
        }
    }

    private void KeepFreePosition(long position)
    {
        const int Kept = 1000;
        freeNotePositions.AddLast(position);
        if (freeNotePositions.Count > Kept)
        {
            freeNotePositions.RemoveFirst();
        }
    }

    // A note goes into a record that is already written, so that it survives even if no further frame comes.
    private void AddNote(Annotation note)
    {
        byte[] list = EdfRecord.Encode(note, EdfRecord.OriginOf(header.Start));
        if (freeNotePositions.Last is { Value: var position })
        {
            freeNotePositions.RemoveLast();
            WriteAt(position, list);
        }
        else
        {
            waitingNotes.Enqueue(list);
        }
    }

    private void WriteAt(long position, ReadOnlySpan<byte> bytes) => RandomAccess.Write(file.SafeFileHandle, bytes, position);
}
