using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Export;

/// <summary>Writes a row a sample: its time, each channel's value, and any annotation that begins there.</summary>
internal sealed class CsvExport(Recording recording, List<string> warnings)
{
    private readonly Queue<Annotation> _notes = new(recording.Annotations);

    public void Write(CsvOutput csv)
    {
        if (recording.Channels.Count == 0)
        {
            csv.Row("onset", "duration", "text");
            _notes.ToList().ForEach(note => csv.Row(note.Onset, note.Duration, note.Text));
            return;
        }

        string[] noteColumns = _notes.Count > 0 ? ["annotation", "annotation duration"] : [];
        csv.Row(["time", .. recording.Channels.Select(Heading), .. noteColumns]);
        var groups = new List<ColumnCursor>();
        try
        {
            groups.AddRange(recording.Channels.GroupBy(channel => channel.Rate).Select(channels => new ColumnCursor(recording, channels)));
            WriteRows(csv, groups);
        }
        finally
        {
            groups.ForEach(group => group.Dispose());
        }
    }

    private static string Heading(Channel channel) => channel.Unit.Length == 0 ? channel.Label : $"{channel.Label} ({channel.Unit})";

    /// <summary>Two finer than the recorder's step, which drops the noise of binary fractions. Null keeps every digit.</summary>
    private static int? DecimalsOf(Channel channel) =>
        channel.Origin is { } signal ? (int)Math.Clamp(Math.Ceiling(-Math.Log10(Math.Abs(signal.Gain))) + 2, 0, 15) : null;

    private void WriteRows(CsvOutput csv, List<ColumnCursor> groups)
    {
        double rate = groups.Max(group => group.Rate);
        if (groups.Count > 1)
        {
            warnings.Add($"A table has one rate, so the slower channels repeat each value until their next, at {Number(rate)} Hz.");
        }

        var columns = (from cursor in groups
                       from channel in cursor.Channels.Index()
                       orderby channel.Item.Index
                       select (Group: cursor, Row: channel.Index, Decimals: DecimalsOf(channel.Item))).ToArray();
        long rowsLeft = recording.Segments.Sum(segment => segment.SampleCount(rate));
        foreach (var segment in recording.Segments)
        {
            long rows = segment.SampleCount(rate);
            for (long row = 0; row < rows; row++)
            {
                double time = segment.Start + (row / rate);
                csv.Number(Math.Round(time, 8));
                foreach (var column in columns)
                {
                    double value = column.Group.ValueAt(column.Row, segment, row, rows);
                    csv.Number(column.Decimals is { } decimals ? Math.Round(value, decimals) : value);
                }

                EndRow(csv, time + (0.5 / rate), --rowsLeft);
            }

            groups.ForEach(group => group.EndSegment());
        }

        if (_notes.Count > 0)
        {
            warnings.Add($"{Count(_notes.Count, "annotation")} found no row to stand in; EDF+ would keep every one.");
        }
    }

    // A row holds one annotation. Others of the same moment take the rows after it, and those beyond the end take the last rows.
    private void EndRow(CsvOutput csv, double until, long rowsLeft)
    {
        if (_notes.TryPeek(out var note) && (note.Onset < until || _notes.Count > rowsLeft))
        {
            csv.Row(_notes.Dequeue().Text.ReplaceLineEndings(" "), note.Duration);
        }
        else if (recording.Annotations.Count > 0)
        {
            csv.Row(null, null);
        }
        else
        {
            csv.EndRow();
        }
    }

    /// <summary>Follows the rows of the table through the channels of one rate.</summary>
    private sealed class ColumnCursor(Recording recording, IGrouping<double, Channel> channels) : IDisposable
    {
        private readonly RateGroup _group = new(recording, channels, length: 1024);

        // The samples of the current segment that are in the buffer.
        private long _first;
        private long _end;

        public double Rate => channels.Key;

        public Channel[] Channels => _group.Channels;

        public double ValueAt(int channel, Segment segment, long row, long rows)
        {
            long samples = segment.SampleCount(Rate);
            long sample = samples == rows ? row : (long)((Int128)row * samples / rows);
            ReadThrough(sample, samples);
            return _group.Rows[channel][sample - _first];
        }

        public void EndSegment() => _first = _end = 0;

        public void Dispose() => _group.Dispose();

        private void ReadThrough(long sample, long samples)
        {
            while (sample >= _end)
            {
                (_first, _end) = (_end, _end + _group.Read(samples - _end));
            }
        }
    }
}
