using EegEdge.Training.Validation;

namespace EegEdge.Reports.Pages;

/// <summary>The frame and the parts that every report shares. A page is one file: it has no script and fetches nothing.</summary>
public static class Page
{
    public static string Render(string title, Html body) => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <title>{title} · EegEdge</title>
        <style>{StyleSheet()}</style>
        </head>
        <body>
        <header><b>EegEdge</b> {title}<span>For research. Not a medical device.</span></header>
        <main>{body}</main>
        </body>
        </html>

        """).ToString();

    public static Html Card(string title, string note, Html content) =>
        Html.Of($"""<section><h2>{title}</h2><p class="note">{note}</p>{content}</section>""");

    public static Html Card(TextTable table, Html? picture = null) => table.Rows.Length == 0
        ? Html.Empty
        : Card(table.Title, table.Note, Html.Of($"{picture ?? Html.Empty}{Table(table.Headings, table.Rows)}"));

    public static Html Table(IEnumerable<string> headings, IEnumerable<IEnumerable<object>> rows) => Html.Of($"""
        <div class="scroll"><table>
        <thead><tr>{headings.Select(heading => Html.Of($"<th>{heading}</th>"))}</tr></thead>
        <tbody>{rows.Select(row => Html.Of($"<tr>{row.Select(cell => Html.Of($"<td>{cell}</td>"))}</tr>\n"))}</tbody>
        </table></div>
        """);

    public static Html Tiles(params (string Label, string Value, string Detail)[] tiles) => Html.Of($"""
        <dl class="tiles">
        {tiles.Select(tile => Html.Of($"<div><dt>{tile.Label}</dt><dd><b>{tile.Value}</b>{tile.Detail}</dd></div>"))}
        </dl>
        """);

    public static Html Warnings(IReadOnlyList<string> warnings) => warnings.Count == 0
        ? Html.Empty
        : Html.Of($"""<ul class="warnings">{warnings.Select(warning => Html.Of($"<li>{warning}</li>"))}</ul>""");

    public static Html Legend(IEnumerable<Html> keys) => Html.Of($"""<p class="legend">{keys}</p>""");

    public static Html Key(string colour, string text) =>
        Html.Of($"""<span class="key"><i style="background:{colour}"></i>{text}</span>""");

    private static Html StyleSheet()
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }
}
