using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Charts;
using EegEdge.Reports.Pages;
using EegEdge.Training.Validation;
using static EegEdge.IO.Wording;
using static EegEdge.Training.Display;

namespace EegEdge.Reports;

/// <summary>The page of <c>analyze --report</c>: each recording's risk over time, code letters and EEG at alarms.</summary>
internal sealed class AnalysisReport(Model model, string modelName)
{
    /// <summary>A trace adds about 30 KB to the page.</summary>
    private const int MostTraces = 200;
    private const double SecondsBeforeOnset = 6;
    private const double WindowSeconds = 20;

    private static readonly RiskLevel[] Levels = [.. Enum.GetValues<RiskLevel>().OrderBy(level => level == RiskLevel.Unknown)];

    private readonly List<Html> _parts = [];

    public bool IsEmpty { get; private set; } = true;

    public void Add(RecordingResult result, Selection selection, CancellationToken cancellation)
    {
        string started = selection.Recording.Start is { } start
            ? FormattableString.Invariant($"Recorded from {start:yyyy-MM-dd HH:mm:ss}. ")
            : "";
        _parts.Add(Html.Of($"""
            <h1>{result.File}</h1>
            <p class="note">{started}Channels: {List(result.Derivations)}. Model: {modelName}. Front end: {Name(model.FrontEnd)}.</p>
            {Summary(result)}{Page.Warnings(result.Warnings)}
            {(result.EpochCount > 0 ? Overview(result) : Html.Empty)}
            {Alarms(result, selection, cancellation)}
            """));
        IsEmpty = false;
    }

    /// <summary>A file that failed is shown too, so that its absence cannot pass for a quiet recording.</summary>
    public void AddFailure(string file, string reason) =>
        _parts.Add(Html.Of($"<h1>{file}</h1>{Page.Warnings([$"Not analysed: {reason}"])}"));

    public string Render() => Page.Render("Analysis", Html.Of($"{_parts}"));

    private static string NameOf(RiskLevel level) => Epoch.NameOf(level) ?? "Not judged";

    private static Html Summary(RecordingResult result)
    {
        long judged = result.EpochCount - result.EpochsAtLevel[(int)RiskLevel.Unknown];
        var highest = Levels.Where(level => result.EpochsAtLevel[(int)level] > 0).DefaultIfEmpty().Max();
        string firstAlarm = result.Alarms is [var first, ..] ? $"first raised at {Clock(first.RaisedAt)}" : "";
        double judgedShare = judged > 0 ? judged * Timing.EpochSeconds / result.DurationSeconds : 0;
        return Page.Tiles(
            ("Alarms", judged > 0 ? Number(result.Alarms.Count) : "Unknown", firstAlarm),
            ("Highest level", NameOf(highest), $"for {Duration(result.EpochsAtLevel[(int)highest] * Timing.EpochSeconds)}"),
            ("Length", Clock(result.DurationSeconds), $"{Count(result.EpochCount, "epoch")} of {Timing.EpochSeconds} s"),
            ("Judged", Percent(judgedShare), "of that length"));
    }

    private static List<Html> Alarms(RecordingResult result, Selection selection, CancellationToken cancellation)
    {
        Alarm[] shown = [.. result.Alarms.Take(MostTraces / selection.Count)];
        var windows = EegWindow.Read(selection, Array.ConvertAll(shown, alarm => SpanAround(alarm, selection.Recording)), cancellation);
        Epoch[] nearby = [.. result.Epochs.Where(epoch => windows.Any(window => IsIn(window, epoch)))];
        List<Html> cards = [.. shown.Select((alarm, i) => Page.Card(
            $"Alarm {i + 1}: {Clock(alarm.Onset)} to {Clock(alarm.End)}",
            $"The line marks when it sounded, at {Clock(alarm.RaisedAt)}. Traces are {EegChart.SpacingOf(windows[i])} µV apart, " +
            $"negative up, {Number(EegWindow.LowestHertz)} to {Number(EegWindow.HighestHertz)} Hz.",
            Html.Of($"""
                {EegChart.Render(windows[i], result.Derivations, alarm)}
                <div class="words">{Words(result, Array.FindAll(nearby, epoch => IsIn(windows[i], epoch)))}</div>
                """)))];
        cards.Add(Page.Card(new TextTable(
            "Further alarms",
            "Their EEG is left out to keep this page small.",
            ["Alarm", "From", "Raised at", "To"],
            [.. result.Alarms
                .Select((alarm, i) => new[] { Number(i + 1), Clock(alarm.Onset), Clock(alarm.RaisedAt), Clock(alarm.End) })
                .Skip(shown.Length)])));
        return cards;
    }

    private static bool IsIn(EegWindow window, Epoch epoch) => epoch.End - 1 > window.Span.Start && epoch.Start + 1 < window.Span.End;

    /// <summary>From just before the onset, unless that would leave out the moment of the alarm; never across a gap.</summary>
    private static Interval SpanAround(Alarm alarm, Recording recording)
    {
        var segment = recording.Segments.Last(segment => segment.Start <= alarm.Onset);
        double wanted = Math.Max(alarm.Onset - SecondsBeforeOnset, alarm.RaisedAt + Timing.EpochSeconds - WindowSeconds);
        double start = Math.Max(segment.Start, wanted);
        return new(start, Math.Min(segment.End, start + WindowSeconds));
    }

    private static Html Words(RecordingResult result, Epoch[] epochs) => Page.Table(
        ["Epoch", .. epochs.Select(epoch => Clock(epoch.Start))],
        [
            ["Level", .. epochs.Select(epoch => Page.Key(Palette.Of(epoch.Level), NameOf(epoch.Level)))],
            .. result.Derivations.Select((name, channel) =>
                (object[])[name, .. epochs.Select(epoch => Html.Of($"<code>{epoch.Codes[channel]}</code>"))]),
        ]);

    private Html Overview(RecordingResult result)
    {
        var timeline = new Timeline(result);
        string columns = timeline.ColumnSeconds > Timing.EpochSeconds
            ? $" Each column shows the riskiest epoch of {Number(timeline.ColumnSeconds)} s."
            : "";
        var levels = Levels.Select(level =>
            Page.Key(Palette.Of(level), $"{NameOf(level)} {Duration(result.EpochsAtLevel[(int)level] * Timing.EpochSeconds)}"));
        var letters = CodeLetters.Zip(Palette.Letters, (letter, colour) => Page.Key(colour, $"{letter}"));
        var risk = Page.Card(
            "Risk over time",
            $"High begins at the dashed line; {model.Alarm.AlarmEpochs} such epochs in a row raise the alarm.{columns}",
            Html.Of($"{RiskChart.Render(timeline, result.Alarms, model)}{Page.Legend(levels.Append(Page.Key(Palette.Alarm, "Alarm")))}"));
        var codes = Page.Card(
            "Code letters",
            "From the top of each channel: energy, variance, peaks, events, sharp waves, average duration, covariance of duration. " +
            $"White is no signal.{columns}",
            Html.Of($"{CodeMap.Render(timeline, result.Derivations)}{Page.Legend(letters)}"));
        return Html.Of($"{risk}{codes}");
    }
}
