using System.Globalization;
using System.Text;
using EegEdge.Core.Features;
using EegEdge.Reports.Pages;
using EegEdge.Reports.Reviewing;
using EegEdge.Training;

namespace EegEdge.Reports.Charts;

/// <summary>The code letters as a picture: a band for each channel, and in it a row for each of its seven letters.</summary>
internal static class CodeMap
{
    private const int Top = 8;
    private const int RowHeight = 4;

    /// <summary>A blank row parts the channels.</summary>
    private const int RowsPerChannel = WaveFeature.Count + 1;

    public static Html Render(Timeline timeline, IReadOnlyList<string> derivations, RecordingClock clock)
    {
        var chart = new TimeChart(timeline.Span, clock, Top, Top + (derivations.Count * RowsPerChannel * RowHeight));
        chart.DrawAxis();

        // The paths count in columns and rows, which keeps their numbers short.
        double columnWidth = (double)(TimeChart.Right - TimeChart.Left) / timeline.Peaks.Length;
        string placing = FormattableString.Invariant(
            $"""transform="matrix({columnWidth:0.#####} 0 0 {RowHeight} {TimeChart.Left} {Top + (RowHeight / 2)})" """);
        foreach (var (letter, colour) in FigureText.CodeLetters.Zip(Palette.Letters))
        {
            chart.Stroke(RunsOf(letter, timeline, derivations.Count), colour, width: 1, placing);
        }

        foreach (var (channel, name) in derivations.Index())
        {
            chart.Label(Top + (((channel * RowsPerChannel) + (WaveFeature.Count / 2.0)) * RowHeight), name);
        }

        return chart.Render("Each channel's code letters over time");
    }

    private static string RunsOf(char letter, Timeline timeline, int channels)
    {
        var path = new StringBuilder();
        for (int row = 0; row < channels * RowsPerChannel; row++)
        {
            var (channel, place) = Math.DivRem(row, RowsPerChannel);
            for (int start = 0, end = 0; place < WaveFeature.Count && start < timeline.Peaks.Length; start = ++end)
            {
                while (end < timeline.Peaks.Length && timeline.Peaks[end]?.Codes[channel][place] == letter)
                {
                    end++;
                }

                if (end > start)
                {
                    path.Append(CultureInfo.InvariantCulture, $"M{start} {row}h{end - start}");
                }
            }
        }

        return path.ToString();
    }
}
