using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Pages;
using EegEdge.Reports.Reviewing;

namespace EegEdge.Reports.Charts;

/// <summary>The score over time, as bars in the colour of their level.</summary>
internal static class RiskChart
{
    private const int Height = 156;

    public static Html Render(RecordingReview review, Timeline timeline, Model model)
    {
        double high = model.HighScore / 1000.0;
        double[] scores = [high, .. timeline.Peaks.Select(peak => peak?.Score).OfType<double>()];
        double floor = Math.Floor(scores.Min() - 0.5), ceiling = Math.Ceiling(scores.Max() + 0.5);
        var chart = EventLanes.NewChart(review, timeline.Span, Height);
        double step = Math.Ceiling((ceiling - floor) / 6);
        for (double score = floor; score <= ceiling; score += step)
        {
            chart.Line(TimeChart.Left, Y(score), TimeChart.Right, Y(score), Palette.Grid);
            chart.Label(Y(score), Wording.Number(score));
        }

        chart.Text(0, chart.Top + (Height / 2), "Score", "start");
        for (int column = 0; column < timeline.Peaks.Length; column++)
        {
            var time = new Interval(column * timeline.ColumnSeconds, (column + 1) * timeline.ColumnSeconds);
            if (timeline.HasUnjudged[column])
            {
                chart.Fill(time, chart.Top, chart.Bottom, Palette.Of(RiskLevel.Unknown));
            }

            if (timeline.Peaks[column] is { Score: { } score } peak)
            {
                chart.Fill(time, Y(score), chart.Bottom, Palette.Of(peak.Level));
            }
        }

        foreach (var loss in review.Result.UrgentSpans)
        {
            chart.Fill(loss, chart.Top, chart.Top + 8, Palette.Ink, leastWidth: 4);
        }

        chart.Line(TimeChart.Left, Y(high), TimeChart.Right, Y(high), Palette.Ink, isDashed: true);
        return chart.Render("The risk score over time");

        double Y(double score) => double.Lerp(chart.Bottom, chart.Top, (score - floor) / (ceiling - floor));
    }
}
