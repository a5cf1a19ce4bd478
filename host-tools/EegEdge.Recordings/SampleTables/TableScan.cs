using EegEdge.IO;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

/// <summary>The first pass over a table, which finds its length, its breaks and its markers before the rate is settled.</summary>
internal sealed class TableScan
{
    private readonly TableLayout _layout;
    private readonly Cadence _cadence;
    private readonly string _path;
    private readonly List<Break> _breaks = [new(0, 0, 0)];
    private readonly List<(long Row, double Duration, string Text)> _notes = [];
    private double _lastTime = double.NaN;
    private double _lastCount = double.NaN;

    public TableScan(SampleRows rows, TableLayout layout, Cadence cadence, string path)
    {
        (_layout, _cadence, _path) = (layout, cadence, path);
        var clock = layout.Time is null ? null : new RowClock(layout.Time);
        for (; rows.Read(); Rows++)
        {
            MissingRows += rows.MissingBefore;
            AddRow(rows, clock?.Read(rows) ?? double.NaN);
            AddNote(rows);
        }

        MissingRows += rows.MissingBefore;
        Start = clock?.Start;
    }

    public long Rows { get; }

    public long MissingRows { get; }

    public DateTime? Start { get; }

    public RateFit Fit { get; } = new();

    /// <summary>The first line whose time is earlier than the one before.</summary>
    public long? BackwardLine { get; private set; }

    public List<Segment> Segments(double rate)
    {
        var segments = new List<Segment>();
        foreach (var (gap, endRow) in _breaks.Zip([.. _breaks.Skip(1).Select(next => next.Row), Rows]))
        {
            double earliest = segments.Count == 0 ? 0 : segments[^1].End + (gap.LostRows / rate);
            segments.Add(new(Math.Round(gap.Time > earliest + (0.5 / rate) ? gap.Time : earliest, 7), (endRow - gap.Row) / rate));
        }

        return segments[^1].End <= Limits.Seconds ? segments : throw Limits.Exceeded(_path, $"{Wording.Number(Limits.Seconds)} s");
    }

    public List<Annotation> Annotations(List<Segment> segments, double rate)
    {
        int segment = 0;
        return _notes.ConvertAll(note =>
        {
            while (segment + 1 < _breaks.Count && _breaks[segment + 1].Row <= note.Row)
            {
                segment++;
            }

            double onset = segments[segment].Start + ((note.Row - _breaks[segment].Row) / rate);
            return new Annotation(Math.Round(onset, 7), note.Duration, note.Text);
        });
    }

    private void AddRow(SampleRows row, double time)
    {
        double lost = row.MissingBefore;
        if (_cadence.CounterStep is { } step)
        {
            double count = row.Number(_layout.CounterColumn!.Value);
            double advance = Cadence.CounterAdvance(_lastCount, count);
            lost = advance is > 0 and < 256 ? Math.Max(lost, Math.Ceiling(advance / step) - 1) : lost;
            _lastCount = count;
        }

        // Bunched times can show only a long pause; a counter shows each lost packet.
        double slack = _cadence.IsBunched ? Cadence.LongestStallSeconds : 0.75 * _cadence.Step;
        bool jumps = time - _lastTime > _cadence.Step + slack, fallsBack = time - _lastTime < -slack;
        BackwardLine ??= fallsBack ? row.Line : null;
        if (Rows > 0 && (lost > 0 || jumps || fallsBack))
        {
            if (_breaks.Count == Limits.Segments)
            {
                throw Limits.Exceeded(_path, $"{Limits.Segments} gaps");
            }

            _breaks.Add(new(Rows, lost, jumps ? time : double.NaN));
            Fit.StartSegment();
        }

        if (!double.IsNaN(time))
        {
            Fit.Add(Rows, time);
        }

        _lastTime = double.IsNaN(time) ? _lastTime + _cadence.Step : time;
    }

    private void AddNote(SampleRows row)
    {
        // A column of numbers holds zero wherever there is no marker.
        if (_layout.NoteColumn is not { } column || row.Number(column) == 0 || CellText.IsMissing(row.Text(column)))
        {
            return;
        }

        double code = row.Number(column), duration = _layout.NoteDurationColumn is { } beside ? row.Number(beside) : 0;
        bool isCode = !double.IsNaN(code) && _layout.NoteDurationColumn is null;
        string text = isCode ? $"Marker {Wording.Number(code)}" : ColumnName.Unguarded(row.Text(column));
        _notes.Add((Rows, duration is > 0 and <= Limits.Seconds ? duration : 0, text));
        if (_notes.Count > Limits.Annotations)
        {
            throw Limits.Exceeded(_path, $"{Limits.Annotations} annotations");
        }
    }

    /// <param name="Time">Where the time column puts the row; NaN if it shows no jump.</param>
    private sealed record Break(long Row, double LostRows, double Time);
}
