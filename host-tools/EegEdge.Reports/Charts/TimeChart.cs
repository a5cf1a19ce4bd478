using System.Globalization;
using System.Text;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Pages;
using EegEdge.Reports.Reviewing;
using EegEdge.Training;

namespace EegEdge.Reports.Charts;

/// <summary>
/// An SVG drawing over a time axis. All have one width and the same margins, so that their axes line up.
/// It writes its markup directly: a data set needs thousands of these, and a plotting library is too slow for that.
/// </summary>
internal sealed class TimeChart
{
    public const int Left = 72;
    public const int Right = 974;

    private const int Width = 1000;
    private const int LineHeight = 15;
    private const string Dashes = "stroke-dasharray=\"5 3\"";

    private static readonly double[] TimeSteps = [2, 5, 10, 20, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200];

    private readonly StringBuilder _markup = new();
    private readonly RecordingClock _clock;

    /// <param name="top">Of the area in which the data is drawn, in the drawing's units. So is bottom.</param>
    public TimeChart(Interval span, RecordingClock clock, int top, int bottom) => (Span, _clock, Top, Bottom) = (span, clock, top, bottom);

    public Interval Span { get; }

    public int Top { get; }

    public int Bottom { get; }

    /// <summary>A time outside the span goes to the nearer edge.</summary>
    public double X(double seconds) => Left + ((Right - Left) * Math.Clamp((seconds - Span.Start) / Span.Duration, 0, 1));

    /// <param name="leastWidth">So that a short event still shows in a long recording.</param>
    public void Fill(Interval time, double top, double bottom, string colour, double leastWidth = 0)
    {
        if (time.End >= Span.Start && time.Start <= Span.End)
        {
            double left = X(time.Start), width = Math.Max(leastWidth, X(time.End) - left);
            _markup.Append(
                CultureInfo.InvariantCulture,
                $"""<rect x="{left:0.##}" y="{top:0.#}" width="{width:0.##}" height="{bottom - top:0.#}" fill="{colour}"/>""");
        }
    }

    public void Line(double x1, double y1, double x2, double y2, string colour, double width = 1, bool isDashed = false) => Stroke(
        FormattableString.Invariant($"M{x1:0.#} {y1:0.#}L{x2:0.#} {y2:0.#}"), colour, width, isDashed ? Dashes : "");

    /// <param name="path">SVG path data. Like the attributes, it must hold none of a user's text.</param>
    public void Stroke(string path, string colour, double width, string attributes = "") => _markup.Append(
        CultureInfo.InvariantCulture, $"""<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}" {attributes}/>""");

    /// <param name="anchor">"start", "middle" or "end".</param>
    public void Text(double x, double middle, string text, string anchor, string colour = Palette.Quiet) => _markup.Append(Html.Of(
        $"""<text x="{Math.Round(x)}" y="{Math.Round(middle + 4)}" text-anchor="{anchor}" fill="{colour}">{text}</text>"""));

    /// <summary>Names a row in the left margin.</summary>
    public void Label(double middle, string text) => Text(Left - 8, middle, text, "end");

    /// <summary>Draws the time axis and its grid over what has been drawn so far.</summary>
    public void DrawAxis()
    {
        double step = TimeSteps.FirstOrDefault(step => Span.Duration / step <= 12, Math.Ceiling(Span.Duration / 12 / 86400) * 86400);
        for (double time = Math.Ceiling(Span.Start / step) * step; time <= Span.End; time += step)
        {
            Line(X(time), Top, X(time), Bottom + 4, Palette.Grid);
            Text(X(time), Bottom + LineHeight, FigureText.Clock(time), "middle");
            if (_clock.TimeOfDay(time) is { } timeOfDay)
            {
                Text(X(time), Bottom + (2 * LineHeight), timeOfDay, "middle", Palette.Ink);
            }
        }

        if (_clock.Start is not null)
        {
            Text(0, Bottom + (2 * LineHeight), "Clock", "start", Palette.Ink);
        }
    }

    /// <param name="description">What a screen reader says for the chart.</param>
    public Html Render(string description)
    {
        int height = Bottom + 10 + (LineHeight * (_clock.Start is null ? 1 : 2));
        var drawing = Html.Trusted(_markup.ToString());
        return Html.Of($"""
            <div class="scroll">
            <svg viewBox="0 0 {Width} {height}" font-size="12" role="img" aria-label="{description}">{drawing}</svg>
            </div>
            """);
    }
}
