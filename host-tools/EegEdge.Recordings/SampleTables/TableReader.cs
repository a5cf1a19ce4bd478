using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Opens a recording that is text: a board's log, a table, or one number a line.</summary>
internal sealed class TableReader
{
    /// <summary>Times without a unit that give less than this are more likely milliseconds or row numbers than seconds.</summary>
    private const double SlowestBelievableRate = 10;

    private readonly List<string> _warnings = [];
    private readonly RecordingOptions _options;
    private readonly TableHead _head;
    private readonly string _fullPath;
    private TableLayout _layout;

    public TableReader(FileWindow file, RecordingOptions options)
    {
        (_options, _fullPath, _head) = (options, Path.GetFullPath(file.Path), new TableHead(file));
        _layout = BoardLayouts.OpenBci(_head) ?? BoardLayouts.BrainFlow(_head) ?? EmotivLayout.Of(_head)
            ?? PlainLayout.Of(_head, _warnings);
    }

    private string RateSetting => _options.Names.Rate;

    public Recording Open()
    {
        var cadence = JudgeCadence();
        using var rows = OpenRows();
        var scan = new TableScan(rows, _layout, cadence, _head.Path);
        if (scan.Rows == 0)
        {
            throw new InvalidDataException($"{_head.Path} has no row with a number for every channel; check its columns and separators.");
        }

        double rate = _options.Rate ?? (_layout.Rate is { } stated ? BoardRate(stated, scan) : MeasuredRate(cadence, scan.Fit));
        var segments = scan.Segments(rate);
        WarnAboutRows(rows, scan, segments);
        Channel[] channels = [.. _layout.Signals.Select((signal, index) => new Channel(index, signal.Label, signal.Unit, rate))];
        ChannelWarnings.Add(channels, _warnings);
        HashSet<int> hasBlanks = [.. Enumerable.Range(0, channels.Length).Where(signal => rows.Blanks[signal].Rows > 0)];
        return new Recording
        {
            Path = _head.Path,
            Format = _layout.Format,
            Start = scan.Start,
            Channels = channels,
            Annotations = scan.Annotations(segments, rate),
            Segments = segments,
            Warnings = _warnings,
            Options = _options,
            OpenSamples = chosen => OpenSamples(chosen, needed: []),
            WithoutBlanks = (whole, used) => WithoutBlanks(whole, [.. used.Select(channel => channel.Index).Where(hasBlanks.Contains)]),
        };
    }

    private TableSampleSource OpenSamples(IReadOnlyList<Channel> chosen, int[] needed) =>
        new(OpenRows(), [.. chosen.Select(channel => channel.Index)], needed, _head.Path);

    private Recording WithoutBlanks(Recording whole, int[] needed)
    {
        if (needed.Length == 0)
        {
            return whole;
        }

        using var rows = OpenRows();
        return whole.With(TableSampleSource.SegmentsWith(rows, needed, whole), chosen => OpenSamples(chosen, needed));
    }

    private SampleRows OpenRows() => new(_fullPath, _head, _layout);

    private Cadence JudgeCadence()
    {
        using var rows = OpenRows();
        var cadence = Cadence.Of(rows, _layout);
        if (_layout.Rate is { } stated)
        {
            if (_options.Rate is { } given && given != stated && !_layout.IsRateImplied)
            {
                _warnings.Add($"The file's rate is {Number(stated)} Hz, but {RateSetting} replaces it with {Number(given)} Hz.");
            }

            return cadence.AtRate(stated);
        }

        if (_options.Rate is { } rate && _layout.Time is not null && !cadence.Fits(rate))
        {
            _warnings.Add(
                $"The time column does not fit {RateSetting} {Number(rate)} and is ignored, so any gap that it shows is missed.");
            _layout = _layout with { Time = null };
        }
        else if (_options.Rate is null && (_layout.Time is null || double.IsNaN(cadence.Step)))
        {
            throw NoRate(_layout.Time is null ? "has no time column in seconds or clock time" : "has times that do not rise down the rows");
        }

        return cadence;
    }

    private double BoardRate(double stated, TableScan scan)
    {
        // A few seconds are needed to see through the bunching.
        bool disagrees = scan.Rows > 5 * stated && Math.Abs((scan.Fit.Rate / stated) - 1) > 0.05 && FileLimits.AllowsRate(scan.Fit.Rate);
        if (_layout.IsRateImplied)
        {
            double rate = disagrees ? scan.Fit.UsualRate ?? throw NoRate("states no rate, and its time stamps fit no usual one") : stated;
            string basis = disagrees ? "its time stamps" : "the board that its columns suggest";
            _warnings.Add($"The file states no rate, so {Number(rate)} Hz is taken from {basis}; {RateSetting} states it.");
            return rate;
        }

        if (disagrees)
        {
            _warnings.Add(
                $"The file states {Number(stated)} Hz, which is used, but its time stamps suggest {Number(Math.Round(scan.Fit.Rate))} Hz.");
        }

        return stated;
    }

    private double MeasuredRate(Cadence cadence, RateFit fit)
    {
        if (fit.Rate < SlowestBelievableRate && _layout.Signals.Any(signal => signal.Label == "RAW_TP9"))
        {
            throw new InvalidDataException(
                $"{_head.Path} has a row only every {Number(Math.Round(cadence.Step, 2))} s, which is too few for EEG; " +
                "set Mind Monitor's recording interval to Constant, and record again.");
        }

        if (!FileLimits.AllowsRate(fit.Rate) || (_layout.Time!.SecondsPerUnit is null && fit.Rate < SlowestBelievableRate))
        {
            throw new InvalidDataException(
                $"{_head.Path} has times {Number(cadence.Step)} apart, which is unlikely to be seconds; " +
                $"give their unit in the heading, as in 'time (ms)', or state the sample rate with {RateSetting}.");
        }

        if (!cadence.IsBunched)
        {
            return fit.RoundedRate;
        }

        double rate = fit.UsualRate ?? throw NoRate(
            $"has bunched time stamps, which average {Number(Math.Round(fit.Rate, 1))} rows a second but cannot set the rate");
        _warnings.Add(
            $"The time stamps are bunched, so {Number(rate)} Hz is taken as the usual rate nearest their average; " +
            $"{RateSetting} states it.");
        return rate;
    }

    private void WarnAboutRows(SampleRows rows, TableScan scan, List<Segment> segments)
    {
        if (rows.Unreadable is var (line, fault))
        {
            _warnings.Add($"Line {line} {fault}, and is left out with what follows it.");
        }

        if (rows.FirstMissingLine is { } firstLine)
        {
            _warnings.Add($"Left out for lacking samples: {Count(scan.MissingRows, "row")}, first at line {firstLine}.");
        }

        string[] blanks = [.. rows.Blanks.Zip(_layout.Signals).Where(column => column.First.Rows > 0)
            .Select(column =>
                $"{Count(column.First.Rows, "row")}, first at line {column.First.FirstLine} in {Quote(column.Second.Label)}")];
        if (blanks.Length > 0)
        {
            _warnings.Add($"A blank cell is a gap in its own channel alone: {List(blanks, 4)}.");
        }

        if (_layout.IsNoteColumnUnnamed && scan.HasNotes)
        {
            _warnings.Add("The cells after the last heading are taken as markers; the heading 'marker' would say so.");
        }

        if (scan.BackwardLine is { } backward)
        {
            _warnings.Add($"Time runs backwards at line {backward}; the rows from there are placed after those before.");
        }

        if (segments.Count > 1)
        {
            _warnings.Add(Gaps.Describe(segments));
        }
    }

    private InvalidDataException NoRate(string cause) =>
        new($"{_head.Path} {cause}; state the rate in hertz with {RateSetting}{_options.Names.Example(RateSetting, "256")}.");
}
