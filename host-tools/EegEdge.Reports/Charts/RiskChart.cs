using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Reports.Pages;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EegEdge.Reports.Charts;

/// <summary>The score over time, as bars in the colour of their level.</summary>
internal static class RiskChart
{
    public static Html Render(Timeline timeline, IReadOnlyList<Alarm> alarms, Core.Model model)
    {
        double high = model.Alarm.LevelEdges[RiskLevel.High - RiskLevel.Low] / 1000.0;
        double[] scores = [high, .. timeline.Peaks.Select(peak => peak?.Score).OfType<double>()];
        double floor = Math.Floor(scores.Min() - 0.5), ceiling = Math.Ceiling(scores.Max() + 0.5);
        var plot = Chart.OverTime(timeline.Span, new LinearAxis
        {
            Title = "Score",
            Minimum = floor,
            Maximum = ceiling,
            IntervalLength = 30,
            MajorGridlineStyle = LineStyle.Solid,
        });
        foreach (var alarm in alarms)
        {
            Chart.Shade(plot, alarm, shortest: 3 * timeline.ColumnSeconds);
        }

        var bars = new RectangleBarSeries { StrokeThickness = 0, LabelFormatString = null };
        for (int column = 0; column < timeline.Peaks.Length; column++)
        {
            if (timeline.HasUnjudged[column])
            {
                AddBar(column, ceiling, RiskLevel.Unknown);
            }

            if (timeline.Peaks[column] is { Score: { } score } peak)
            {
                AddBar(column, score, peak.Level);
            }
        }

        plot.Series.Add(bars);
        plot.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Horizontal,
            Y = high,
            Color = Chart.Colour(Palette.Ink),
            LineStyle = LineStyle.Dash,
        });
        return Chart.RenderWide(plot, 190, "The risk score over time");

        void AddBar(int column, double top, RiskLevel level) => bars.Items.Add(
            new(column * timeline.ColumnSeconds, floor, (column + 1) * timeline.ColumnSeconds, top)
            {
                Color = Chart.Colour(Palette.Of(level)),
            });
    }
}
