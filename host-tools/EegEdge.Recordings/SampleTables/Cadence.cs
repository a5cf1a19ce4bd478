namespace EegEdge.Recordings.SampleTables;

/// <summary>How time and the packet counter advance from row to row, judged from the start of a table.</summary>
/// <param name="Step">The usual seconds from one row to the next; NaN when the times do not rise.</param>
/// <param name="IsBunched">The times say when rows reached a computer, several at once, and not when they were sampled.</param>
/// <param name="CounterStep">Null when there is no counter, or it keeps no steady step.</param>
internal sealed record Cadence(double Step, bool IsBunched, int? CounterStep)
{
    /// <summary>A radio link delivers its backlog well within this time.</summary>
    public const double LongestStallSeconds = 2;

    private const int RowsJudged = 5000;

    public static Cadence Of(SampleRows rows, TableLayout layout)
    {
        var clock = layout.Time is null ? null : new RowClock(layout.Time);
        List<double> steps = [], counts = [];
        double lastTime = double.NaN, lastCount = double.NaN;
        for (int row = 0; row < RowsJudged && (clock is not null || layout.CounterColumn is not null) && rows.Read(); row++)
        {
            double time = clock?.Read(rows) ?? double.NaN, count = layout.CounterColumn is { } column ? rows.Number(column) : double.NaN;
            steps.Add((time - lastTime) / (rows.MissingBefore + 1));
            counts.Add(CounterAdvance(lastCount, count));
            (lastTime, lastCount) = (time, count);
        }

        steps.RemoveAll(step => !double.IsFinite(step));
        steps.Sort();

        // A Cyton counts in ones, and with a Daisy in twos.
        bool CountsIn(int step) => counts.Count(count => count == step) > 0.9 * counts.Count;
        return Judge(steps) with { CounterStep = CountsIn(1) ? 1 : CountsIn(2) ? 2 : null };
    }

    public static double CounterAdvance(double from, double to) => (to - from + 256) % 256;

    public bool Fits(double rate) => Math.Abs((Step * rate) - 1) < (IsBunched ? 0.5 : 0.01);

    private static Cadence Judge(List<double> sortedSteps)
    {
        double median = sortedSteps.Count == 0 ? double.NaN : sortedSteps[sortedSteps.Count / 2];
        if (median is not >= 0)
        {
            return new(double.NaN, false, null);
        }

        // Rounded times stray by less than a step. Beyond that, a few long steps are gaps;
        // short steps, or long ones that are many or hold most of the time, are bunching.
        bool IsRegular(double step) => step > 0.4 * median && step < 1.75 * median;
        var brief = sortedSteps.FindAll(step => IsRegular(step) || Math.Abs(step) < LongestStallSeconds);
        var strays = brief.FindAll(step => !IsRegular(step));
        bool isBunched = strays.Count(step => step <= median) >= 3 ||
            (strays.Count >= 3 && (strays.Count > brief.Count / 20 || strays.Sum() > brief.Sum() / 2));
        double mean = (isBunched ? brief : brief.FindAll(IsRegular)).DefaultIfEmpty().Average();
        return new(mean > 0 ? mean : double.NaN, isBunched, null);
    }
}
