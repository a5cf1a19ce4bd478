using EegEdge.IO;
using EegEdge.Reports.Charts;
using EegEdge.Reports.Pages;
using EegEdge.Training.Validation;
using static EegEdge.Training.FigureText;

namespace EegEdge.Reports;

/// <summary>The page of <c>validate --report</c>: the headline figures, the trade-off, and each subject, method and mistake.</summary>
public static class ValidationReport
{
    /// <param name="results">One, or one for each of the models that are compared.</param>
    public static string Render(IReadOnlyList<ValidationResult> results) => Page.Render("Validation", Html.Of($"""
        <h1>{results[0].Setup.Manifest}</h1>
        {(results.Count > 1 ? Page.Card(ValidationTables.Comparison(results)) : Html.Empty)}
        {results.Select(Section)}
        """));

    private static Html Section(ValidationResult result)
    {
        var tables = new ValidationTables(result);
        return Html.Of($"""
            <p class="note">{tables.Method} {tables.Setup}</p>
            {Summary(tables.Overall)}{Page.Warnings(result.Warnings)}
            {(tables.Sources.Rows.Length > 0 ? Page.Card(tables.Sources) : Html.Empty)}
            {Page.Card(tables.Background)}
            {Page.Card(tables.TradeOff, Curves(result))}
            {Subjects(tables)}
            {Page.Card(tables.Methods)}
            {Page.Card(Mistakes(result))}
            """);
    }

    private static Html Summary(TextTable overall) => Html.Of($"""
        {Page.Tiles([.. overall.Rows.Select(row => (row[0], row[1], row[2]))])}
        <p class="note">{overall.Note} Under each figure is its 95% interval, where there are subjects enough for one.</p>
        """);

    private static Html Curves(ValidationResult result)
    {
        // A kind that never raises an alarm would draw a bare upright line.
        var kinds = result.Background.Where((_, i) => result.TradeOff.Any(point => point.Background[i].FalseAlarms > 0)).ToArray();
        var panels = (kinds.Length > 0 ? kinds : result.Background.Take(1)).Select(kind => Html.Of($"""
            <figure>
            <figcaption><b>{kind.Kind}</b>, {Duration(TimeSpan.SecondsPerHour * kind.Hours)}</figcaption>
            {TradeOffChart.Render(result, kind)}
            </figure>
            """));
        return result.Seizures == 0 || result.Background.Count == 0
            ? Html.Empty
            : Html.Of($"""
                <div class="panels">{panels}</div>
                <p class="note">Each dot is a row of the table; the ring is the setting in use.</p>
                """);
    }

    /// <summary>The table of subjects, with its last column, the interval, drawn.</summary>
    private static Html Subjects(ValidationTables tables)
    {
        var table = tables.Subjects;
        var rows = table.Rows.Zip(tables.ListedSubjects, (row, subject) => (object[])[.. row[..^1], Share(subject, row[^1])]);
        return table.Rows.Length == 0 ? Html.Empty : Page.Card(table.Title, table.Note, Page.Table(table.Headings, rows));
    }

    private static Html Share(Figures figures, string text) => figures is { Sensitivity: { } share, SensitivityInterval: { } interval }
        ? Html.Of($"""
            <div class="share" role="img" aria-label="{text}" title="{text}">
            <i style="left:{Percent(interval.Low)};width:{Percent(interval.High - interval.Low)}"></i>
            <b style="left:{Percent(share)}"></b>
            </div>
            """)
        : Html.Of($"{text}");

    private static TextTable Mistakes(ValidationResult result) => new(
        "Clips to look at",
        "Each has a missed seizure or a false alarm. 'eegedge analyze --report' shows what a model makes of one.",
        ["File", "Kind", "Length", "Judged", "Seizures missed", "False alarms"],
        [.. result.Clips.Where(clip => clip.SeizuresFound < clip.Seizures || clip.FalseAlarms > 0).Select(clip => new[]
        {
            clip.File,
            clip.Kind,
            Duration(clip.Seconds),
            Duration(clip.JudgedSeconds),
            Wording.Number(clip.Seizures - clip.SeizuresFound),
            Wording.Number(clip.FalseAlarms),
        })]);
}
