using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Edf;

/// <summary>Walks the annotation signals for the annotations, and for the time stamps that tell where the gaps are.</summary>
internal sealed class EdfTimeline(EdfHeader header, FileWindow file, List<string> warnings)
{
    // Records smaller than this are cheaper to read in bulk than to visit one by one.
    private const int SmallRecordBytes = 4096;

    private readonly AnnotationListParser _parser = new(file.Path);
    private double _segmentStart;
    private long _segmentFirstRecord;
    private long _misplacedRecords;

    public List<Segment> Segments { get; } = [];

    public IReadOnlyList<Annotation> Annotations { get; private set; } = [];

    /// <summary>Seconds from the header's start time to the first sample, from which all other times are counted.</summary>
    public double FirstStamp { get; private set; }

    public void Read(long records, double fastestRate)
    {
        int[] signals = AnnotationSignals();
        if (signals.Length > 0)
        {
            Walk(signals, records, fastestRate);
        }
        else if (header.Continuity == 'D')
        {
            warnings.Add("The file is marked as discontinuous but has no time stamps, so it is read as if it had no gaps.");
        }

        if (fastestRate > 0 && records > 0)
        {
            EndSegment(records);
        }

        if (Segments.Count > 1)
        {
            warnings.Add(Gaps.Describe(Segments));
        }
    }

    private int[] AnnotationSignals()
    {
        var signals = new List<int>();
        for (int signal = 0; signal < header.Signals.Count; signal++)
        {
            if (header.Signals[signal].HoldsAnnotations)
            {
                signals.Add(BytesOf(signal) <= FileLimits.AnnotationBytesPerRecord
                    ? signal
                    : throw FileLimits.Exceeded(file.Path, $"{FileLimits.AnnotationBytesPerRecord >> 20} MB of annotations in a record"));
            }
        }

        return [.. signals];
    }

    private void Walk(int[] signals, long records, double fastestRate)
    {
        // A continuous file's stamps are often rounded, and are believed only when they jump by half a record.
        double tolerance = header.Continuity == 'D' ? Math.Max(0.5 / fastestRate, 1e-4) : header.RecordSeconds / 2;
        double expected = 0;
        for (long record = 0; record < records; record++)
        {
            double? stamp = ReadRecord(signals, record);
            if (fastestRate == 0)
            {
                continue;
            }

            if (record == 0)
            {
                FirstStamp = expected = stamp ?? 0;
            }

            // In a file that allows gaps, one beyond the limit is refused below. In any other it is a damaged stamp.
            bool isWild = header.Continuity != 'D' && stamp - FirstStamp > FileLimits.Seconds;
            if (stamp is not { } time || isWild || time < expected - tolerance)
            {
                _misplacedRecords++;
                time = expected;
            }
            else if (time > expected + tolerance)
            {
                EndSegment(record);
                (_segmentStart, _segmentFirstRecord) = (Math.Max(Math.Round(time - FirstStamp, 7), Segments[^1].End), record);
            }

            expected = time + header.RecordSeconds;
        }

        Annotations = _parser.Finish(FirstStamp, warnings);
        if (_misplacedRecords > 0)
        {
            warnings.Add(
                $"The time stamp of {Count(_misplacedRecords, "data record")} is missing or runs backwards; " +
                "each is taken to follow the one before.");
        }
    }

    private double? ReadRecord(int[] signals, long record)
    {
        double? stamp = null;
        int readAhead = header.RecordBytes < SmallRecordBytes ? 1 << 18 : 0;
        foreach (int signal in signals)
        {
            var bytes = file.Read(header.PositionOf(record) + header.OffsetOf(signal), BytesOf(signal), readAhead);
            double? first = _parser.Parse(bytes);
            stamp = signal == signals[0] ? first : stamp;
        }

        return stamp;
    }

    private void EndSegment(long endRecord)
    {
        Segments.Add(new(_segmentStart, (endRecord - _segmentFirstRecord) * header.RecordSeconds));
        if (Segments.Count > FileLimits.Segments || Segments[^1].End > FileLimits.Seconds)
        {
            throw FileLimits.Exceeded(file.Path, $"{FileLimits.Segments} gaps or {Number(FileLimits.Seconds)} s");
        }
    }

    private int BytesOf(int signal) => header.Signals[signal].SamplesPerRecord * header.SampleBytes;
}
