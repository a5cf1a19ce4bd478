using EegEdge.Reports.Pages;

namespace EegEdge.Hub.Reporting;

/// <summary>
/// Seizures as solid bars, with the alarms that nobody has judged hollow above them, so that it reads in black and white too.
/// </summary>
internal static class CountChart
{
    private const int Width = 520;
    private const int Height = 130;
    private const int Left = 26;
    private const int Right = 34;
    private const int Top = 8;
    private const int Bottom = 22;
    private const int MostLabels = 6;
    private const string Ink = "#2563a8";
    private const string Quiet = "#5b6876";

    public static Html Legend { get; } = Html.Of($"""
        <p class="legend"><span class="key"><i style="background:{Ink}"></i>Confirmed seizures</span>
        <span class="key"><i style="border:1.5px solid {Ink}"></i>Not confirmed</span></p>
        """);

    /// <param name="seizures">The bar that each falls in.</param>
    public static Html Render(int bars, IEnumerable<int> seizures, IEnumerable<int> unjudged, Func<int, string> label, string description)
    {
        var solid = seizures.CountBy(bar => bar).ToDictionary();
        var all = seizures.Concat(unjudged).CountBy(bar => bar).ToDictionary();
        int highest = all.Values.DefaultIfEmpty(1).Max();
        double pitch = (double)(Width - Left - Right) / bars;
        int labelStep = (bars + MostLabels - 1) / MostLabels;
        var labels = Enumerable.Range(0, bars).Where(bar => bar % labelStep == 0)
            .Select(bar => Html.Of($"""<text x="{X(bar + 0.5)}" y="{Height - 5}" text-anchor="middle">{label(bar)}</text>"""));
        var grid = new[] { 0, highest / 2, highest }.Distinct().Select(count => Html.Of($"""
            <path d="M{Left} {Y(count)}H{Width - Right}" stroke="#d5dbe2"/>
            <text x="{Left - 6}" y="{Y(count) + 4}" text-anchor="end">{count}</text>
            """));
        return Html.Of($"""
            <svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{description}" font-size="12" fill="{Quiet}" style="max-width:680px">
            {grid}{labels}{all.Select(bar => Bar(bar.Key, bar.Value, "#fff"))}{solid.Select(bar => Bar(bar.Key, bar.Value, Ink))}</svg>
            """);

        double X(double bar) => Math.Round(Left + (bar * pitch), 2);

        double Y(int count) => Math.Round(Height - Bottom - ((double)count / highest * (Height - Top - Bottom)), 2);

        Html Bar(int bar, int count, string fill)
        {
            double width = Math.Round(Math.Min(0.7 * pitch, 30), 2);
            return Html.Of($"""
                <rect x="{X(bar + 0.5) - (width / 2)}" y="{Y(count)}" width="{width}" height="{Y(0) - Y(count)}"
                  fill="{fill}" stroke="{Ink}"/>
                """);
        }
    }
}
