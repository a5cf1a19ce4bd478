using EegEdge.Recordings.Edf;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Export;

/// <summary>Lays a recording out as strict EDF+ or BDF+, and then writes it.</summary>
internal sealed class EdfExport
{
    /// <summary>Steps coarser than this begin to show in an EEG.</summary>
    private const double CoarseMicrovolts = 0.5;

    private readonly Recording _recording;
    private readonly List<string> _warnings;
    private readonly EdfHeader _header;
    private readonly long[] _recordsOfSegment;
    private readonly List<Annotation> _annotations;
    private readonly List<byte[]> _lists;

    public EdfExport(Recording recording, bool isBdf, List<string> warnings)
    {
        (_recording, _warnings, _annotations) = (recording, warnings, [.. recording.Annotations]);
        double seconds = RecordDuration.Choose(recording, isBdf ? 3 : 2);
        var ranges = ValueRange.Measure(recording);
        EdfSignal[] signals = [.. recording.Channels.Select(channel => Describe(channel, ranges[channel.Index], seconds, isBdf))];
        _recordsOfSegment = [.. recording.Segments.Select((_, index) => CountRecords(index, signals[0].SamplesPerRecord))];
        long records = signals.Length == 0 ? 1 : _recordsOfSegment.Sum();

        // With this much room in each record, filling them in order leaves no annotation over.
        _lists = _annotations.ConvertAll(note => EdfRecord.Encode(note, EdfRecord.OriginOf(recording.Start)));
        long total = _lists.Sum(list => (long)list.Length), longest = _lists.Max(list => (int?)list.Length) ?? 0;
        long room = EdfRecord.StampBytes + Math.Min(total, (total / Math.Max(records, 1)) + longest);
        bool isTooLong = records > 99_999_999 || recording.DurationSeconds + seconds > FileLimits.Seconds;
        if (records == 0 || isTooLong || room > FileLimits.AnnotationBytesPerRecord || (signals.Length > 0 && seconds < 1e-6))
        {
            throw new InvalidDataException($"{recording.Path} does not fit into the data records of an EDF or BDF file; write it as CSV.");
        }

        _header = new EdfHeader(isBdf, EdfNumber.Round(seconds), [.. signals, EdfSignal.ForAnnotations(isBdf, (int)room)])
        {
            Patient = recording.Origin?.Patient ?? "",
            RecordingId = recording.Origin?.RecordingId ?? "",
            Start = recording.Start,
            Continuity = recording.Segments.Count > 1 ? 'D' : 'C',
            RecordCount = records,
        };
    }

    public void Write(Stream output)
    {
        output.Write(EdfHeaderWriter.Format(_header));
        var record = new EdfRecord(_header);
        var notes = new Queue<byte[]>(_lists);
        foreach (double start in FillRecords(record))
        {
            record.Stamp(start);
            while (notes.TryPeek(out byte[]? note) && record.TryAdd(note))
            {
                notes.Dequeue();
            }

            output.Write(record.Bytes);
        }
    }

    /// <summary>Puts each record's samples in place, and yields the time at which it begins.</summary>
    private IEnumerable<double> FillRecords(EdfRecord record)
    {
        if (_recording.Channels.Count == 0)
        {
            yield return 0;
            yield break;
        }

        var groups = new List<RateGroup>();
        try
        {
            groups.AddRange(_recording.Channels
                .GroupBy(channel => _header.Signals[channel.Index].SamplesPerRecord)
                .Select(channels => new RateGroup(_recording, channels, channels.Key)));
            foreach (var (segment, records) in _recording.Segments.Zip(_recordsOfSegment))
            {
                // The last round reads past any samples that have no record.
                for (long index = 0; index <= records; index++)
                {
                    groups.ForEach(group => Fill(record, group, segment, index));
                    if (index < records)
                    {
                        yield return segment.Start + (index * _header.RecordSeconds);
                    }
                }
            }
        }
        finally
        {
            groups.ForEach(group => group.Dispose());
        }
    }

    private void Fill(EdfRecord record, RateGroup group, Segment segment, long index)
    {
        long left = segment.SampleCount(group.Channels[0].Rate) - (index * group.Rows[0].Length);
        if (left > 0)
        {
            int count = group.Read(left);
            if (group.FillBlanks(count))
            {
                _warnings.AddOnce("EDF and BDF have no blanks, so a blank cell repeats its channel's last value; CSV would keep it.");
            }

            foreach (var (channel, row) in group.Channels.Zip(group.Rows))
            {
                row.AsSpan(count).Fill(row[count - 1]);
                record.SetValues(channel.Index, row);
            }
        }
    }

    /// <summary>An unfinished last record is padded, unless that would reach the next segment.</summary>
    private long CountRecords(int index, int samplesPerRecord)
    {
        var segment = _recording.Segments[index];
        double rate = _recording.Channels[0].Rate;
        (long records, long spare) = Math.DivRem(segment.SampleCount(rate), samplesPerRecord);
        if (spare == 0)
        {
            return records;
        }

        double padding = (samplesPerRecord - spare) / rate;
        bool hasRoom = index + 1 == _recording.Segments.Count || segment.End + padding + (1 / rate) < _recording.Segments[index + 1].Start;
        _warnings.AddOnce(hasRoom
            ? "The last sample is repeated to fill a data record; the annotation 'padding' marks where."
            : "Samples just before a short gap do not fill a data record, and are left out; CSV would keep them.");
        if (hasRoom)
        {
            _annotations.Add(new(segment.End, padding, "padding"));
        }

        return hasRoom ? records + 1 : records;
    }

    private EdfSignal Describe(Channel channel, ValueRange range, double recordSeconds, bool isBdf)
    {
        if (range.Magnitude > EdfNumber.Largest)
        {
            throw new InvalidDataException(
                $"{_recording.Path} has values in {Quote(channel.Label)} too large for an EDF or BDF header; " +
                $"leave it out with {_recording.Options.Names.Channels}.");
        }

        string label = EdfHeaderWriter.Fit(channel.Label, EdfHeaderWriter.LabelWidth);
        var signal = (channel.Origin ?? new("", "", 0)) with
        {
            Label = label.Replace("DF Annotations", "DF_Annotations", StringComparison.OrdinalIgnoreCase),
            Unit = channel.Unit,
            SamplesPerRecord = (int)Math.Round(recordSeconds * channel.Rate),
        };
        signal = range.Calibrate(signal, isBdf, out bool isExact);
        if (signal.Label != channel.Label)
        {
            _warnings.AddOnce($"{Quote(channel.Label)} is written as {Quote(signal.Label)}, because a label has 16 ASCII characters.");
        }

        if (!isExact && !isBdf && signal.Gain * VoltageUnit.Microvolts(channel.Unit) > CoarseMicrovolts)
        {
            _warnings.AddOnce(
                $"Sixteen bits leave steps of more than {Number(CoarseMicrovolts)} uV in some channels; " +
                "a .bdf file would keep the detail.");
        }

        return signal;
    }
}
