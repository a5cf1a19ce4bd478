using EegEdge.Core.Features;
using EegEdge.Reports.Pages;
using EegEdge.Training;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EegEdge.Reports.Charts;

/// <summary>The code letters as a picture: a band for each channel, and in it a row for each of its seven letters.</summary>
internal static class CodeMap
{
    /// <summary>A blank row parts the channels.</summary>
    private const int RowsPerChannel = CodeConverter.WordLength + 1;

    public static Html Render(Timeline timeline, IReadOnlyList<string> derivations)
    {
        double[,] cells = new double[timeline.Peaks.Length, derivations.Count * RowsPerChannel];
        for (int column = 0; column < cells.GetLength(0); column++)
        {
            for (int row = 0; row < cells.GetLength(1); row++)
            {
                char letter = timeline.Peaks[column]?.Codes[row / RowsPerChannel].ElementAtOrDefault(row % RowsPerChannel) ?? ' ';
                cells[column, row] = Display.CodeLetters.IndexOf(letter);
            }
        }

        double offset = 0.5 / RowsPerChannel;
        var plot = Chart.OverTime(timeline.Span, Chart.ChannelAxis(derivations, margin: 0));
        plot.Axes.Add(new LinearColorAxis
        {
            Position = AxisPosition.None,
            Palette = new OxyPalette(Palette.Letters.Select(Chart.Colour).Prepend(OxyColors.White)),
            Minimum = -1.5,
            Maximum = Palette.Letters.Count - 0.5,
        });
        plot.Series.Add(new HeatMapSeries
        {
            Data = cells,
            X0 = timeline.Span.Start,
            X1 = timeline.Span.End,
            Y0 = offset - 0.5,
            Y1 = offset + derivations.Count - 0.5,
            CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
            Interpolate = false,
        });
        return Chart.RenderWide(plot, 34 + (32 * derivations.Count), "Each channel's code letters over time");
    }
}
