namespace EegEdge.Recordings.SampleTables;

/// <summary>The first pass over a table, which finds its length, its breaks and its markers before the rate is settled.</summary>
internal sealed class TableScan
{
    private readonly TableLayout layout;
    private readonly Cadence cadence;
    private readonly string path;
    private readonly List<Break> breaks = [new(0, 0, 0)];
    private readonly List<(long Row, double Duration, string Text)> notes = [];
    private double lastTime = double.NaN;
    private double lastCount = double.NaN;

    public TableScan(SampleRows rows, TableLayout layout, Cadence cadence, string path)
    {
        (this.layout, this.cadence, this.path) = (layout, cadence, path);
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
        foreach (var (gap, endRow) in breaks.Zip([.. breaks.Skip(1).Select(next => next.Row), Rows]))
        {
            double earliest = segments.Count == 0 ? 0 : segments[^1].End + (gap.LostRows / rate);
            segments.Add(new(Math.Round(gap.Time > earliest + (0.5 / rate) ? gap.Time : earliest, 7), (endRow - gap.Row) / rate));
        }

        return segments[^1].End <= Limits.Seconds ? segments : throw Limits.Exceeded(path, $"{Wording.Number(Limits.Seconds)} s");
    }

    public List<Annotation> Annotations(List<Segment> segments, double rate)
    {
        int segment = 0;
        return notes.ConvertAll(note =>
        {
            while (segment + 1 < breaks.Count && breaks[segment + 1].Row <= note.Row)
            {
                segment++;
            }

            return new Annotation(Math.Round(segments[segment].Start + ((note.Row - breaks[segment].Row) / rate), 7), note.Duration, note.Text);
        });
    }

    private void AddRow(SampleRows row, double time)
    {
        double lost = row.MissingBefore;
        if (cadence.CounterStep is { } step)
        {
            double count = row.Number(layout.CounterColumn!.Value);
            lost = Cadence.CounterAdvance(lastCount, count) is > 0 and < 256 and var advance ? Math.Max(lost, Math.Ceiling(advance / step) - 1) : lost;
            lastCount = count;
        }

        // Bunched times can show only a long pause; a counter shows each lost packet.
        double slack = cadence.IsBunched ? Cadence.LongestStallSeconds : 0.75 * cadence.Step;
        bool jumps = time - lastTime > cadence.Step + slack, fallsBack = time - lastTime < -slack;
        BackwardLine ??= fallsBack ? row.Line : null;
        if (Rows > 0 && (lost > 0 || jumps || fallsBack))
        {
            breaks.Add(breaks.Count < Limits.Segments ? new(Rows, lost, jumps ? time : double.NaN) : throw Limits.Exceeded(path, $"{Limits.Segments} gaps"));
            Fit.StartSegment();
        }

        if (!double.IsNaN(time))
        {
            Fit.Add(Rows, time);
        }

        lastTime = double.IsNaN(time) ? lastTime + cadence.Step : time;
    }

    private void AddNote(SampleRows row)
    {
        // A column of numbers holds zero wherever there is no marker.
        if (layout.NoteColumn is not { } column || row.Number(column) is var code && code == 0 || row.Text(column) is var text && CellParser.IsMissing(text))
        {
            return;
        }

        double duration = layout.NoteDurationColumn is { } beside && row.Number(beside) is > 0 and <= Limits.Seconds and var seconds ? seconds : 0;
        notes.Add((Rows, duration, double.IsNaN(code) || layout.NoteDurationColumn is not null ? ColumnName.Unguarded(text) : $"Marker {Wording.Number(code)}"));
        if (notes.Count > Limits.Annotations)
        {
            throw Limits.Exceeded(path, $"{Limits.Annotations} annotations");
        }
    }

    /// <param name="Time">Where the time column puts the row; NaN if it shows no jump.</param>
    private sealed record Break(long Row, double LostRows, double Time);
}
