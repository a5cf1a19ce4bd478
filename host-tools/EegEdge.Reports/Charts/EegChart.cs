using EegEdge.Analysis;
using EegEdge.Reports.Pages;
using MathNet.Numerics.Statistics;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace EegEdge.Reports.Charts;

/// <summary>The traces around an alarm, one under another.</summary>
internal static class EegChart
{
    private const int PointsPerSecond = 120;

    private static readonly int[] Spacings = [50, 100, 150, 200, 300, 500, 700, 1000, 1500, 2000, 5000];

    /// <summary>The round number of microvolts between traces that keeps nearly all of the largest in its own lane.</summary>
    public static int SpacingOf(EegWindow window)
    {
        double reach = window.Signals.Max(signal => signal.Select(Math.Abs).Quantile(0.98));
        return Spacings.FirstOrDefault(spacing => spacing >= 1.5 * reach, Spacings[^1]);
    }

    public static Html Render(EegWindow window, IReadOnlyList<string> derivations, Alarm alarm)
    {
        var plot = Chart.OverTime(window.Span, Chart.ChannelAxis(derivations, margin: 0.2));
        Chart.Shade(plot, alarm);
        int spacing = SpacingOf(window), stride = Math.Max(1, (int)(window.Rate / PointsPerSecond));
        foreach (var (channel, signal) in window.Signals.Index())
        {
            // The channel axis runs downward, so this draws negative up, as EEG is read.
            var trace = new LineSeries { Color = Chart.Colour(Palette.Ink), StrokeThickness = 0.8, MinimumSegmentLength = 1 };
            for (int i = 0; i < signal.Length; i += stride)
            {
                trace.Points.Add(new(window.Span.Start + (i / window.Rate), channel + (signal[i] / spacing)));
            }

            plot.Series.Add(trace);
        }

        plot.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Vertical,
            X = alarm.RaisedAt,
            Color = Chart.Colour(Palette.Of(Core.RiskLevel.High)),
            LineStyle = LineStyle.Solid,
            StrokeThickness = 2,
        });
        return Chart.RenderWide(plot, 54 + (52 * derivations.Count), "The EEG around the alarm");
    }
}
