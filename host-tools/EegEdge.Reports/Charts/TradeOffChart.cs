using EegEdge.Reports.Pages;
using EegEdge.Training;
using EegEdge.Training.Validation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EegEdge.Reports.Charts;

/// <summary>Sensitivity against the false alarms in one kind of background, with a ring at the setting in use.</summary>
internal static class TradeOffChart
{
    public static Html Render(ValidationResult result, BackgroundFigures kind)
    {
        var curve = new LineSeries
        {
            Color = Chart.Colour(Palette.Accent),
            MarkerType = MarkerType.Circle,
            MarkerSize = 2.5,
            MarkerFill = Chart.Colour(Palette.Accent),
        };
        curve.Points.AddRange(result.TradeOff.Select(point =>
            new DataPoint(point.Background.Single(other => other.Kind == kind.Kind).FalseAlarmsPerHour, point.Sensitivity ?? 0)));
        var inUse = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = 6,
            MarkerFill = OxyColors.Transparent,
            MarkerStroke = Chart.Colour(Palette.Of(Core.RiskLevel.High)),
            MarkerStrokeThickness = 2,
            Points = { new(kind.FalseAlarmsPerHour, result.Sensitivity ?? 0) },
        };

        double most = Math.Max(curve.Points.Max(point => point.X), 1 / kind.Hours);
        double least = Math.Min(0.75, Math.Floor(4 * curve.Points.Min(point => point.Y)) / 4), range = 1 - least;
        var plot = Chart.Create(
            new(48, 6, 12, 50),
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = "False alarms an hour",
                Minimum = -0.05 * most,
                Maximum = 1.05 * most,
                IntervalLength = 45,
            },
            new LinearAxis
            {
                Minimum = least - (0.05 * range),
                Maximum = 1 + (0.05 * range),
                MajorStep = range > 0.5 ? 0.25 : range / 5,
                MajorGridlineStyle = LineStyle.Solid,
                LabelFormatter = share => FigureText.Percent(share),
            });
        plot.Series.Add(curve);
        plot.Series.Add(inUse);
        return Chart.Render(plot, 330, 240, $"Sensitivity against false alarms in {kind.Kind}");
    }
}
