using EegEdge.Recordings.Files;
using static EegEdge.Recordings.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Opens a recording that is text: a board's log, a table, or one number a line.</summary>
internal sealed class TableReader
{
    /// <summary>Times without a unit that give less than this are more likely milliseconds or row numbers than seconds.</summary>
    private const double SlowestBelievableRate = 10;

    private readonly List<string> warnings = [];
    private readonly RecordingOptions options;
    private readonly TableHead head;
    private readonly string fullPath;
    private TableLayout layout;

    public TableReader(FileWindow file, RecordingOptions options)
    {
        (this.options, fullPath, head) = (options, Path.GetFullPath(file.Path), new TableHead(file));
        layout = BoardLayouts.OpenBci(head) ?? BoardLayouts.BrainFlow(head) ?? PlainLayout.Of(head, warnings);
    }

    public Recording Open()
    {
        var cadence = JudgeCadence();
        using var rows = OpenRows();
        var scan = new TableScan(rows, layout, cadence, head.Path);
        if (scan.Rows == 0)
        {
            throw new InvalidDataException($"{head.Path} has no row with a number for every channel; check its columns and separators.");
        }

        double rate = options.Rate ?? (layout.Rate is { } stated ? BoardRate(stated, scan) : MeasuredRate(cadence, scan.Fit));
        var segments = scan.Segments(rate);
        WarnAboutRows(rows, scan, segments);
        Channel[] channels = [.. layout.Signals.Select((signal, index) => new Channel(index, signal.Label, signal.Unit, rate))];
        ChannelWarnings.Add(channels, warnings);
        return new Recording
        {
            Path = head.Path,
            Format = layout.Format,
            Start = scan.Start,
            Channels = channels,
            Annotations = scan.Annotations(segments, rate),
            Segments = segments,
            Warnings = warnings,
            Options = options,
            OpenSamples = chosen => new TableSampleSource(OpenRows(), [.. chosen.Select(channel => channel.Index)], head.Path),
        };
    }

    private SampleRows OpenRows() => new(fullPath, head, layout);

    private Cadence JudgeCadence()
    {
        using var rows = OpenRows();
        var cadence = Cadence.Of(rows, layout);
        if (layout.Rate is { } stated)
        {
            if (options.Rate is { } given && given != stated && !layout.IsRateImplied)
            {
                warnings.Add($"The file's rate is {Number(stated)} Hz, but --rate replaces it with {Number(given)} Hz.");
            }

            return cadence with { Step = 1 / stated, IsBunched = true };
        }

        if (options.Rate is { } rate && layout.Time is not null && !(Math.Abs((cadence.Step * rate) - 1) < (cadence.IsBunched ? 0.5 : 0.01)))
        {
            warnings.Add($"The time column does not fit --rate {Number(rate)} and is ignored, so any gap that it shows is missed.");
            layout = layout with { Time = null };
        }
        else if (options.Rate is null && (layout.Time is null || double.IsNaN(cadence.Step)))
        {
            throw NoRate(layout.Time is null ? "has no column named time to give its sample rate" : "has times that do not rise from row to row");
        }

        return cadence;
    }

    private double BoardRate(double stated, TableScan scan)
    {
        // A few seconds are needed to see through the bunching.
        bool disagrees = scan.Rows > 5 * stated && Math.Abs((scan.Fit.Rate / stated) - 1) > 0.05 && Limits.AllowsRate(scan.Fit.Rate);
        if (layout.IsRateImplied)
        {
            double rate = disagrees ? scan.Fit.UsualRate ?? throw NoRate("states no rate, and its time stamps fit no usual one") : stated;
            warnings.Add($"The file states no rate, so {Number(rate)} Hz is taken from {(disagrees ? "its time stamps" : "the board that its columns suggest")}; --rate states it.");
            return rate;
        }

        if (disagrees)
        {
            warnings.Add($"The file states {Number(stated)} Hz, which is used, but its time stamps suggest {Number(Math.Round(scan.Fit.Rate))} Hz.");
        }

        return stated;
    }

    private double MeasuredRate(Cadence cadence, RateFit fit)
    {
        if (!Limits.AllowsRate(fit.Rate) || (layout.Time!.SecondsPerUnit is null && fit.Rate < SlowestBelievableRate))
        {
            throw new InvalidDataException(
                $"{head.Path} has times {Number(cadence.Step)} apart, which is unlikely to be seconds; " +
                "give their unit in the heading, as in 'time (ms)', or state the sample rate with --rate.");
        }

        if (!cadence.IsBunched)
        {
            return fit.RoundedRate;
        }

        double rate = fit.UsualRate ?? throw NoRate($"has bunched time stamps, which average {Number(Math.Round(fit.Rate, 1))} rows a second but cannot set the rate");
        warnings.Add($"The time stamps are bunched, so {Number(rate)} Hz is taken as the usual rate nearest their average; --rate states it.");
        return rate;
    }

    private void WarnAboutRows(SampleRows rows, TableScan scan, List<Segment> segments)
    {
        if (rows.Unreadable is var (line, fault))
        {
            warnings.Add($"Line {line} {fault}, and is left out with what follows it.");
        }

        if (scan.MissingRows > 0)
        {
            warnings.Add($"Left out for lacking a value: {Count(scan.MissingRows, "row")}.");
        }

        if (scan.BackwardLine is { } backward)
        {
            warnings.Add($"Time runs backwards at line {backward}; the rows from there are placed after those before.");
        }

        if (segments.Count > 1)
        {
            warnings.Add(Gaps.Describe(segments));
        }
    }

    private InvalidDataException NoRate(string cause) => new($"{head.Path} {cause}; state the rate in hertz with --rate, as in --rate 256.");
}
