using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Reports.Charts;
using EegEdge.Reports.Pages;
using EegEdge.Reports.Reviewing;
using static EegEdge.IO.Wording;
using static EegEdge.Training.FigureText;

namespace EegEdge.Reports;

/// <summary>One recording's page: its risk over time, the EEG of each alarm and missed seizure, its marks and its code letters.</summary>
public sealed class AnalysisReport(RecordingReview review, Model model, string modelName)
{
    /// <summary>A trace adds about 12 KB to the page.</summary>
    private const int MostTraces = 200;
    private const int MostMarks = 200;

    private static readonly RiskLevel[] Levels = [.. Enum.GetValues<RiskLevel>().OrderBy(level => level == RiskLevel.Unknown)];

    private readonly RecordingResult _result = review.Result;
    private readonly RecordingClock _clock = new(review.Selection.Recording.Start);

    public static string NameOf(RiskLevel level) => Epoch.NameOf(level) ?? "Not judged";

    /// <param name="indexLink">The index that lists this page, if there is one.</param>
    public string Render(string? indexLink, CancellationToken cancellation)
    {
        var timeline = _result.EpochCount > 0 ? new Timeline(_result) : null;
        string started = _clock.DescribeStart() is { } start ? $"Recorded from {start}. " : "";
        string labels = review.Labels?.Source is { } source ? $" Labels: {Path.GetFileName(source)}." : "";
        return Page.Render("Analysis", Html.Of($"""
            {(indexLink is null ? Html.Empty : Html.Of($"""<nav><a href="{indexLink}">All files</a></nav>"""))}
            <h1>{_result.File}</h1>
            <p class="note">{started}Channels: {List(_result.Derivations)}. Model: {modelName}.
            Front end: {Name(model.FrontEnd)}.{labels}</p>
            {Summary()}{Page.Warnings([.. _result.Warnings, .. review.Labels?.Warnings ?? []])}
            {(timeline is null ? Html.Empty : Risk(timeline))}
            {Events(cancellation)}{Marks()}
            {(timeline is null ? Html.Empty : CodeLetterMap(timeline))}
            """));
    }

    private static string DescribeColumns(Timeline timeline) => timeline.ColumnSeconds > Timing.EpochSeconds
        ? $" Each column shows the riskiest epoch of {Number(timeline.ColumnSeconds)} s."
        : "";

    private static bool IsIn(EegWindow window, Epoch epoch) => epoch.End - 1 > window.Span.Start && epoch.Start + 1 < window.Span.End;

    private string TimeAt(RiskLevel level) => Duration(_result.EpochsAtLevel[(int)level] * Timing.EpochSeconds);

    private Html Summary()
    {
        var tally = review.Tally();
        string firstAlarm = _result.Alarms is [var first, ..] ? $"first raised at {_clock.Describe(first.RaisedAt)}" : "";
        return Page.Tiles(
        [
            ("Alarms", tally.JudgedSeconds > 0 ? Number(tally.Alarms) : "Unknown", firstAlarm),
            ("Highest level", NameOf(tally.HighestLevel), $"for {TimeAt(tally.HighestLevel)}"),
            .. AnalysisIndex.LabelTiles(tally),
            ("Length", Clock(tally.Seconds), $"{Count(_result.EpochCount, "epoch")} of {Timing.EpochSeconds} s"),
            ("Judged", Percent(tally.JudgedShare), "of that length"),
        ]);
    }

    private Html Risk(Timeline timeline)
    {
        List<Html> keys = [.. Levels.Select(level => Page.Key(Palette.Of(level), $"{NameOf(level)} {TimeAt(level)}"))];
        keys.Add(Page.Key(Palette.Alarm, "Alarm"));
        keys.Add(review.Seizures.Count > 0 ? Page.Key(Palette.Seizure, "Labelled seizure") : Html.Empty);
        keys.Add(_result.UrgentSpans.Count > 0 ? Page.Key(Palette.Ink, "Signal lost at high risk") : Html.Empty);
        return Page.Card(
            "Risk over time",
            $"High begins at the dashed line; {model.AlarmEpochs} such epochs in a row raise the alarm.{DescribeColumns(timeline)}",
            Html.Of($"{RiskChart.Render(review, timeline, model)}{Page.Legend(keys)}"));
    }

    private Html Events(CancellationToken cancellation)
    {
        // When there are too many to draw, missed seizures come first: they are the rarer and the graver.
        var events = ReviewedEvent.In(review);
        var drawn = events.OrderByDescending(found => found.IsMissedSeizure).Take(MostTraces / review.Selection.Count).ToHashSet();
        var shown = events.FindAll(drawn.Contains);
        var windows = EegWindow.Read(review.Selection, shown.ConvertAll(found => found.WindowIn(_result.DurationSeconds)), cancellation);
        Epoch[] nearby = shown.Count == 0 ? [] : [.. _result.Epochs.Where(epoch => windows.Any(window => IsIn(window, epoch)))];
        var further = Page.Card(new(
            "Further events",
            "Their EEG is left out to keep this page small.",
            ["Event", "From", "To"],
            [.. events.Except(drawn).Select(found => new[] { found.Name, _clock.Describe(found.Span.Start), Clock(found.Span.End) })]));
        return Html.Of($"{shown.Zip(windows, (found, window) => Event(found, window, nearby))}{further}");
    }

    private Html Event(ReviewedEvent found, EegWindow window, Epoch[] nearby)
    {
        int spacing = EegChart.SpacingOf(window);
        Epoch[] epochs = Array.FindAll(nearby, epoch => IsIn(window, epoch));
        return Page.Card(
            $"{found.Name}: {Clock(found.Span.Start)} to {Clock(found.Span.End)}",
            $"{found.Note} Traces are {spacing} µV apart, negative up, " +
            $"{Number(EegWindow.LowestHertz)} to {Number(EegWindow.HighestHertz)} Hz." +
            (window.Signals.Any(signal => signal.Contains(double.NaN)) ? " They break at a gap, and where they are far off scale." : ""),
            Html.Of($"""{EegChart.Render(review, window, spacing)}<div class="words">{CodeWords(epochs)}</div>"""));
    }

    private Html CodeWords(Epoch[] epochs) => Page.Table(
        ["Epoch", .. epochs.Select(epoch => Clock(epoch.Start))],
        [
            ["Level", .. epochs.Select(epoch => Page.Key(Palette.Of(epoch.Level), NameOf(epoch.Level)))],
            .. _result.Derivations.Select((name, channel) => (object[])
            [
                name,
                .. epochs.Select(epoch => epoch.Channels[channel] == ChannelQuality.Good
                    ? Html.Of($"<code>{epoch.Codes[channel]}</code>")
                    : Html.Of($"{Epoch.Describe(epoch.Channels[channel])}")),
            ]),
        ]);

    private Html Marks()
    {
        var marks = review.Selection.Recording.Annotations;
        return Html.Of($"""
            <div class="marks">{Page.Card(new(
                "Marks",
                marks.Count > MostMarks ? $"The first {MostMarks} of the file's {marks.Count} notes." : "The notes that the file holds.",
                ["At", "Note"],
                [.. marks.Take(MostMarks).Select(mark => new[] { _clock.Describe(Math.Max(0, mark.Onset)), mark.Text })]))}</div>
            """);
    }

    private Html CodeLetterMap(Timeline timeline)
    {
        var letters = CodeLetters.Zip(Palette.Letters, (letter, colour) => Page.Key(colour, $"{letter}"));
        return Page.Card(
            "Code letters",
            "From the top of each channel: energy, variance, peaks, events, sharp waves, average duration, covariance of duration. " +
            $"White is no signal.{DescribeColumns(timeline)}",
            Html.Of($"{CodeMap.Render(timeline, _result.Derivations, _clock)}{Page.Legend(letters)}"));
    }
}
