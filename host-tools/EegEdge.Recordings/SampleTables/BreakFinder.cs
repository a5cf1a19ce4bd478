namespace EegEdge.Recordings.SampleTables;

/// <summary>A place where a table's rows do not follow each other.</summary>
/// <param name="Time">Where the time column puts the row; NaN if that is to be worked out from <paramref name="LostRows"/>.</param>
internal sealed record RowBreak(long Row, double LostRows, double Time);

/// <summary>
/// Finds the breaks in a table from its rows' times and known losses. Times that a computer stamped on arrival are late by varying
/// amounts. After a stall the rows catch up, whereas after a loss even the promptest row stays late, and that shows the loss.
/// </summary>
internal sealed class BreakFinder(Cadence cadence, string path)
{
    /// <summary>A shorter loss cannot be told from the jitter of arrival.</summary>
    private const double ShortestLossSeconds = 0.25;

    private const double LongestBacklogSeconds = 90;
    private const int MostRowsHeld = 1 << 15;

    /// <summary>A loss this near a whole number of the counter's rounds is taken to be that.</summary>
    private const double RoundToleranceSeconds = 0.25;

    /// <summary>Against an unbroken counter a shorter delay is not believed.</summary>
    private const double ShortestPauseSeconds = 1;

    // The rows before _next are settled, and kept for comparison. The rest wait for enough rows after them.
    private readonly List<Stamp> _rows = [];
    private int _next;
    private int _firstComparable;
    private long _settled;
    private double _knownLosses;
    private double _lastTime = double.NaN;

    public List<RowBreak> Breaks { get; } = [new(0, 0, 0)];

    public RateFit Fit { get; } = new();

    /// <summary>The first line whose time is earlier than the one before.</summary>
    public long? BackwardLine { get; private set; }

    /// <param name="lostBefore">The rows that a counter or a blank row shows to be missing just before this one.</param>
    public void Add(double time, double lostBefore, long line)
    {
        _knownLosses += lostBefore;
        _rows.Add(new(time, lostBefore, _settled + (_rows.Count - _next) + _knownLosses, line));
        Settle(isEnd: false);
    }

    public void Finish() => Settle(isEnd: true);

    private void Settle(bool isEnd)
    {
        for (; _next < _rows.Count; _next++, _settled++)
        {
            var row = _rows[_next];
            double delay = row.Time - _lastTime - ((row.LostBefore + 1) * cadence.Pace);
            bool isTickOfCoarseClock = double.IsInteger(row.Time) && row.Time - _lastTime == 1;
            bool mayHideLoss = cadence.IsBunched && delay > ShortestLossSeconds && !isTickOfCoarseClock;
            int rowsNeeded = mayHideLoss ? RowsIn(Math.Min(delay, LongestBacklogSeconds) + Cadence.LongestStallSeconds) : 0;
            if (!isEnd && _rows.Count - _next < rowsNeeded)
            {
                return;
            }

            Place(row, hiddenRows: mayHideLoss ? HiddenRows(rowsNeeded) : 0);
        }

        if (_rows.Count > 2 * MostRowsHeld)
        {
            int dropped = _rows.Count - MostRowsHeld;
            _rows.RemoveRange(0, dropped);
            (_next, _firstComparable) = (_next - dropped, Math.Max(0, _firstComparable - dropped));
        }
    }

    private void Place(Stamp row, double hiddenRows)
    {
        double slack = cadence.IsBunched ? Cadence.LongestStallSeconds : 0.75 * cadence.Step;
        bool jumps = !cadence.IsBunched && row.Time - _lastTime > cadence.Step + slack;
        bool fallsBack = row.Time - _lastTime < -slack;
        bool timeBreaks = jumps || fallsBack || hiddenRows > 0;
        BackwardLine ??= fallsBack ? row.Line : null;
        if (_settled > 0 && (row.LostBefore > 0 || timeBreaks))
        {
            Breaks.Add(Breaks.Count < FileLimits.Segments
                ? new(_settled, row.LostBefore + hiddenRows, jumps ? row.Time : double.NaN)
                : throw FileLimits.Exceeded(path, $"{FileLimits.Segments} gaps"));
        }

        // Bunched times need long stretches to average out, so the fit runs on across a loss of known length.
        if (timeBreaks || (row.LostBefore > 0 && !cadence.IsBunched))
        {
            Fit.StartSegment();
            _firstComparable = _next;
        }

        if (!double.IsNaN(row.Time))
        {
            Fit.Add((long)row.Position, row.Time);
        }

        _lastTime = double.IsNaN(row.Time) ? _lastTime + cadence.Step : row.Time;
    }

    private double HiddenRows(int rowsNeeded)
    {
        int first = Math.Max(_firstComparable, _next - RowsIn(Cadence.LongestStallSeconds));
        int end = Math.Min(_rows.Count, _next + rowsNeeded);
        double lateness = LeastLateness(_next, end) - LeastLateness(first, _next);

        // The file may end in the middle of a bunch, before its promptest row.
        bool hasFewRows = end - _next < RowsIn(Cadence.LongestStallSeconds / 2);
        if (!double.IsFinite(lateness) || lateness < (hasFewRows ? Cadence.LongestStallSeconds : ShortestLossSeconds))
        {
            return 0;
        }

        if (cadence.CounterCycle is not { Length: var round })
        {
            return Math.Round(lateness / cadence.Pace);
        }

        // A counter misses only whole rounds. Any other long delay is a pause of the board itself.
        double wholeRounds = Math.Round(lateness / cadence.Pace / round) * round;
        if (Math.Abs(lateness - (wholeRounds * cadence.Pace)) < RoundToleranceSeconds)
        {
            return wholeRounds;
        }

        return lateness > ShortestPauseSeconds ? Math.Round(lateness / cadence.Pace) : 0;
    }

    private double LeastLateness(int first, int end)
    {
        double least = double.PositiveInfinity;
        for (int row = first; row < end; row++)
        {
            least = double.MinNumber(least, _rows[row].Time - (_rows[row].Position * cadence.Pace));
        }

        return least;
    }

    private int RowsIn(double seconds) => (int)Math.Clamp(Math.Ceiling(seconds / cadence.Pace), 1, MostRowsHeld);

    /// <param name="Position">The row's number, had no known loss come before it.</param>
    private readonly record struct Stamp(double Time, double LostBefore, double Position, long Line);
}
