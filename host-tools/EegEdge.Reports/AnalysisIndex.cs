using EegEdge.Reports.Charts;
using EegEdge.Reports.Pages;
using EegEdge.Reports.Reviewing;
using static EegEdge.IO.Wording;
using static EegEdge.Training.FigureText;

namespace EegEdge.Reports;

/// <summary>The page that sums up many recordings and links to each one's own.</summary>
public static class AnalysisIndex
{
    private const string ToLookAt = "An alarm, a missed seizure, a signal lost at high risk, or under half judged.";

    public static string Render(IReadOnlyList<FileTally> files, string modelName)
    {
        FileTally[] analysed = [.. files.Where(file => file.Failure is null)];
        var total = FileTally.Total(analysed);
        int alarmedFiles = analysed.Count(file => file.Alarms > 0);
        var tiles = Page.Tiles(
        [
            ("Alarms", total.JudgedSeconds > 0 ? Number(total.Alarms) : "Unknown", $"in {Count(alarmedFiles, "file")}"),
            .. LabelTiles(total),
            ("Length", Duration(total.Seconds), $"in {Count(analysed.Length, "file")}"),
            ("Judged", Percent(total.JudgedShare), "of that length"),
        ]);

        // A file that failed is shown too, so that its absence cannot pass for a quiet recording.
        string[] failures = [.. files.Where(file => file.Failure is not null).Select(file => $"Not analysed: {file.Failure}")];
        return Page.Render("Analysis", Html.Of($"""
            <h1>{Count(files.Count, "file")}</h1>
            <p class="note">Model: {modelName}.</p>
            {tiles}{Page.Warnings(failures)}
            {Table("To look at", ToLookAt, analysed, needsALook: true)}
            {Table("No events", "At least half of each was judged.", analysed, needsALook: false)}
            """));
    }

    public static (string Label, string Value, string Detail)[] LabelTiles(FileTally tally) => tally.IsLabelled
        ? [("Labelled seizures found", Found(tally), $"{Count(tally.FalseAlarms, "alarm")} far from any")]
        : [];

    private static string Found(FileTally tally) => $"{tally.Seizures - tally.MissedSeizures} of {tally.Seizures}";

    private static Html Table(string title, string note, FileTally[] files, bool needsALook)
    {
        object[][] rows = [.. files.Where(file => file.NeedsALook == needsALook).Select(Row)];
        string[] headings = ["File", "Recorded from", "Length", "Judged", "Highest level", "Alarms", "Signal lost", "Seizures found"];
        var table = Html.Of($"""<div class="files">{Page.Table(headings, rows)}</div>""");
        return rows.Length == 0 ? Html.Empty : Page.Card(title, note, table);
    }

    private static object[] Row(FileTally file) =>
    [
        file.Link is null ? file.File : Html.Of($"""<a href="{file.Link}">{file.File}</a>"""),
        new RecordingClock(file.Start).DescribeStart() ?? "",
        Clock(file.Seconds),
        Percent(file.JudgedShare),
        Page.Key(Palette.Of(file.HighestLevel), AnalysisReport.NameOf(file.HighestLevel)),
        file.JudgedSeconds > 0 ? Number(file.Alarms) : "Unknown",
        file.SignalLosses > 0 ? Number(file.SignalLosses) : "",
        file.Seizures > 0 ? Found(file) : "",
    ];
}
