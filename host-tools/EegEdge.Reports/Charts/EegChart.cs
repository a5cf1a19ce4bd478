using System.Globalization;
using System.Text;
using EegEdge.Core;
using EegEdge.Reports.Pages;
using EegEdge.Reports.Reviewing;
using MathNet.Numerics.Statistics;

namespace EegEdge.Reports.Charts;

/// <summary>A few seconds of traces, one under another, with a line where an alarm sounded.</summary>
public static class EegChart
{
    private const int PointsPerSecond = 120;
    private const int LaneHeight = 52;
    private const int Margin = 10;

    /// <summary>A trace is written in whole steps of this share of the drawing's unit.</summary>
    private const int StepsPerUnit = 4;

    private static readonly int[] Spacings = [50, 100, 150, 200, 300, 500, 700, 1000, 1500, 2000, 5000];

    /// <summary>The round number of microvolts between traces that keeps nearly all of the largest in its own lane.</summary>
    public static int SpacingOf(EegWindow window)
    {
        double reach = window.Signals.Max(signal =>
            ArrayStatistics.QuantileInplace([.. signal.Where(double.IsFinite).Select(Math.Abs), 0], 0.98));
        return Spacings.FirstOrDefault(spacing => spacing >= 1.5 * reach, Spacings[^1]);
    }

    public static Html Render(RecordingReview review, EegWindow window, int spacing)
    {
        var chart = EventLanes.NewChart(review, window.Span, (window.Signals.Length * LaneHeight) + (2 * Margin));
        int stride = Math.Max(1, (int)(window.Rate / PointsPerSecond));
        double pointWidth = (TimeChart.Right - TimeChart.Left) * stride / window.Rate / window.Span.Duration;
        string placing = FormattableString.Invariant($"matrix({pointWidth:0.######} 0 0 {1.0 / StepsPerUnit} {TimeChart.Left} 0)");
        foreach (var (channel, signal) in window.Signals.Index())
        {
            double middle = chart.Top + Margin + ((channel + 0.5) * LaneHeight);
            chart.Label(middle, review.Result.Derivations[channel]);

            // SVG's axis runs downward, so this draws negative up, as EEG is read.
            var heights = signal.Where((_, i) => i % stride == 0)
                .Select(microvolts => Math.Clamp(middle + (microvolts * LaneHeight / spacing), chart.Top, chart.Bottom));
            chart.Stroke(PathOf(heights), Palette.Ink, width: 0.8, $"""vector-effect="non-scaling-stroke" transform="{placing}" """);
        }

        foreach (var alarm in review.Result.Alarms.Where(alarm => alarm.RaisedAt >= window.Span.Start && alarm.RaisedAt <= window.Span.End))
        {
            chart.Line(chart.X(alarm.RaisedAt), chart.Top, chart.X(alarm.RaisedAt), chart.Bottom, Palette.Of(RiskLevel.High), width: 2);
        }

        return chart.Render("The EEG around the event");
    }

    /// <summary>One point for each unit across. A height that is not a number leaves a break.</summary>
    private static string PathOf(IEnumerable<double> heights)
    {
        var path = new StringBuilder();
        int? last = null;
        foreach (var (x, height) in heights.Index())
        {
            int? y = double.IsNaN(height) ? null : (int)Math.Round(height * StepsPerUnit);
            if (y is { } first && last is null)
            {
                path.Append(CultureInfo.InvariantCulture, $"M{x} {first}l0 0");
            }
            else if (y - last is { } rise)
            {
                path.Append(CultureInfo.InvariantCulture, $" 1 {rise}");
            }

            last = y;
        }

        return path.ToString();
    }
}
