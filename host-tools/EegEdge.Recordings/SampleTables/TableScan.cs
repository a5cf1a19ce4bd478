using EegEdge.IO;

namespace EegEdge.Recordings.SampleTables;

/// <summary>The first pass over a table, which finds its length, its breaks and its markers before the rate is settled.</summary>
internal sealed class TableScan
{
    private readonly string _path;
    private readonly BreakFinder _finder;
    private readonly List<Note> _notes = [];

    public TableScan(SampleRows rows, TableLayout layout, Cadence cadence, string path)
    {
        (_path, _finder) = (path, new(cadence, path));
        var clock = layout.Time is null ? null : new RowClock(layout.Time);
        var counter = cadence.CounterCycle is { } cycle ? new PacketCounter(cycle) : null;
        double time = double.NaN;

        // An event's row lies among the samples of its moment, unless its own time says otherwise.
        rows.OnEventRow = text =>
        {
            double distance = Rows > 0 && clock is not null ? clock.Read(rows) - time : 0;
            bool isElsewhere = Math.Abs(distance) is > Cadence.LongestStallSeconds and <= FileLimits.Seconds;
            Add(isElsewhere ? new(Rows - 1, distance, rows.NoteDuration, text) : new(Rows, 0, rows.NoteDuration, text));
        };
        for (string? previous = null; rows.Read(); Rows++)
        {
            MissingRows += rows.MissingBefore;
            time = clock?.Read(rows) ?? double.NaN;
            int skipped = counter?.Follow(rows.Number(layout.CounterColumn!.Value)) ?? 0;
            _finder.Add(time, Rows == 0 ? 0 : Math.Max(rows.MissingBefore, skipped), rows.Line);

            // A column without a heading may hold a state, which is one marker for as long as it lasts.
            string? text = rows.Note();
            if (text is not null && !(layout.IsNoteColumnUnnamed && text == previous))
            {
                Add(new(Rows, 0, rows.NoteDuration, text));
            }

            previous = text;
        }

        _finder.Finish();
        MissingRows += rows.MissingBefore;
        Start = clock?.Start;
    }

    public long Rows { get; }

    public long MissingRows { get; }

    public bool HasNotes => _notes.Count > 0;

    public DateTime? Start { get; }

    public RateFit Fit => _finder.Fit;

    public long? BackwardLine => _finder.BackwardLine;

    public List<Segment> Segments(double rate)
    {
        var segments = new List<Segment>();
        foreach (var (gap, endRow) in _finder.Breaks.Zip([.. _finder.Breaks.Skip(1).Select(next => next.Row), Rows]))
        {
            double earliest = segments.Count == 0 ? 0 : segments[^1].End + (gap.LostRows / rate);
            segments.Add(new(Math.Round(gap.Time > earliest + (0.5 / rate) ? gap.Time : earliest, 7), (endRow - gap.Row) / rate));
        }

        return segments[^1].End <= FileLimits.Seconds
            ? segments
            : throw FileLimits.Exceeded(_path, $"{Wording.Number(FileLimits.Seconds)} s");
    }

    public List<Annotation> Annotations(List<Segment> segments, double rate)
    {
        var breaks = _finder.Breaks;
        int segment = 0;
        Annotation Place(Note note)
        {
            while (segment + 1 < breaks.Count && breaks[segment + 1].Row <= note.Row)
            {
                segment++;
            }

            double onset = segments[segment].Start + ((note.Row - breaks[segment].Row) / rate) + note.SecondsAfterRow;
            return new(Math.Round(onset, 7), note.Duration, note.Text);
        }

        return [.. _notes.OrderBy(note => note.Row).Select(Place).OrderBy(note => note.Onset)];
    }

    private void Add(Note note) =>
        _notes.Add(_notes.Count < FileLimits.Annotations
            ? note
            : throw FileLimits.Exceeded(_path, $"{FileLimits.Annotations} annotations"));

    private readonly record struct Note(long Row, double SecondsAfterRow, double Duration, string Text);
}
