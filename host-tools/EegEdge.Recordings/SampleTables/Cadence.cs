namespace EegEdge.Recordings.SampleTables;

/// <summary>How time and the packet counter advance from row to row, judged from the start of a table.</summary>
/// <param name="Step">The usual seconds from one row to the next; NaN when the times do not rise.</param>
/// <param name="IsBunched">The times say when rows reached a computer, several at once, and not when they were sampled.</param>
internal sealed record Cadence(double Step, bool IsBunched)
{
    /// <summary>A radio link usually delivers its backlog well within this time.</summary>
    public const double LongestStallSeconds = 2;

    private const int RowsJudged = 5000;
    private const int FewestRowsForPace = 128;

    /// <summary>Like <see cref="Step"/>, but unmoved by stalls and losses among bunched times.</summary>
    public double Pace { get; init; } = Step;

    /// <summary>Null when there is no counter, or it follows no known board's cycle.</summary>
    public int[]? CounterCycle { get; init; }

    public static Cadence Of(SampleRows rows, TableLayout layout)
    {
        var clock = layout.Time is null ? null : new RowClock(layout.Time);
        List<double> times = [], steps = [], counts = [];
        for (int row = 0; row < RowsJudged && (clock is not null || layout.CounterColumn is not null) && rows.Read(); row++)
        {
            double time = clock?.Read(rows) ?? double.NaN;
            steps.Add(row == 0 ? double.NaN : (time - times[^1]) / (rows.MissingBefore + 1));
            times.Add(time);
            counts.Add(layout.CounterColumn is { } column ? rows.Number(column) : double.NaN);
        }

        var cadence = Judge([.. steps.Where(double.IsFinite).Order()]);
        return cadence with
        {
            Pace = cadence.IsBunched ? PaceOf(times, cadence.Step) : cadence.Step,
            CounterCycle = layout.CounterColumn is null ? null : PacketCounter.CycleOf(counts),
        };
    }

    /// <summary>For a board whose rate is known. Its times are the computer's, and set the pace only if they plainly differ.</summary>
    public Cadence AtRate(double rate) =>
        this with { Step = 1 / rate, IsBunched = true, Pace = Math.Abs((Pace * rate) - 1) > 0.3 ? Pace : 1 / rate };

    public bool Fits(double rate) => Math.Abs((Step * rate) - 1) < (IsBunched ? 0.5 : 0.01);

    /// <summary>The median slope between the last rows of bunches, which are the ones that waited least.</summary>
    private static double PaceOf(List<double> times, double step)
    {
        var slopes = new List<double>();
        for (int row = 0, last = -1; row + 1 < times.Count; row++)
        {
            if (times[row + 1] - times[row] > step && (last < 0 || row - last >= FewestRowsForPace))
            {
                slopes.AddRange(last < 0 ? [] : [(times[row] - times[last]) / (row - last)]);
                last = row;
            }
        }

        return slopes.Count >= 3 && slopes.Order().ElementAt(slopes.Count / 2) is > 0 and var median ? median : step;
    }

    private static Cadence Judge(List<double> sortedSteps)
    {
        double median = sortedSteps.Count == 0 ? double.NaN : sortedSteps[sortedSteps.Count / 2];
        if (median is not >= 0)
        {
            return new(double.NaN, false);
        }

        // Rounded times stray by less than a step. Beyond that, a few long steps are gaps;
        // short steps, or long ones that are many or hold most of the time, are bunching.
        bool IsRegular(double step) => step > 0.4 * median && step < 1.75 * median;
        var brief = sortedSteps.FindAll(step => IsRegular(step) || Math.Abs(step) < LongestStallSeconds);
        var strays = brief.FindAll(step => !IsRegular(step));
        bool isBunched = strays.Count(step => step <= median) >= 3 ||
            (strays.Count >= 3 && (strays.Count > brief.Count / 8 || strays.Sum() > brief.Sum() / 2));
        double mean = (isBunched ? brief : brief.FindAll(IsRegular)).DefaultIfEmpty().Average();
        return new(mean > 0 ? mean : double.NaN, isBunched);
    }
}
