using System.Globalization;
using System.Text;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Charts;
using EegEdge.Reports.Pages;

namespace EegEdge.Hub.Reporting;

/// <summary>An event's EEG in strips of 15 s, as on paper: around its onset, and then as it goes on.</summary>
internal static class EventEeg
{
    private const int StripSeconds = 15;
    private const int LeadInSeconds = 5;
    private const int Width = 1000;
    private const int Left = 70;
    private const int LanePixels = 44;
    private const int AxisPixels = 20;
    private const int PointsPerSecond = 100;

    /// <param name="derivations">Drawn if the file gives them all; otherwise its inputs are drawn as they are.</param>
    /// <returns>Null if the file holds nothing near the onset.</returns>
    public static Html? Render(EegFile file, DiaryEvent item, IReadOnlyList<string> derivations, CancellationToken cancellation)
    {
        if (file.TryOpen() is not { } recording)
        {
            return null;
        }

        double onset = item.EegAt - file.Position;
        Interval[] strips =
            [.. Enumerable.Range(0, 2).SelectMany(strip => LongestPartOf(recording, onset - LeadInSeconds + (strip * StripSeconds)))];
        if (strips.Length == 0)
        {
            return null;
        }

        bool hasDerivations = derivations.Count > 0 && derivations.All(recording.Has);
        string[] names = [.. hasDerivations ? derivations : recording.Channels.Select(channel => channel.Label)];
        var windows = EegWindow.Read(recording.Select(names), strips, cancellation);
        int spacing = windows.Max(EegChart.SpacingOf);
        return Html.Of($"""
            <div class="scroll">{windows.Select(window => Strip(window, names, onset, spacing))}</div>
            <p class="note">Seconds from the onset. {spacing} µV between traces, negative up,
            {EegWindow.LowestHertz} to {EegWindow.HighestHertz} Hz.</p>
            """);
    }

    private static IEnumerable<Interval> LongestPartOf(Recording recording, double start) => recording.Segments
        .Select(segment => new Interval(Math.Max(segment.Start, start), Math.Min(segment.End, start + StripSeconds)))
        .Where(part => part.Duration >= 1)
        .OrderByDescending(part => part.Duration)
        .Take(1);

    private static Html Strip(EegWindow window, string[] names, double onset, int spacing)
    {
        int first = ((int)Math.Floor((window.Span.Start - onset + LeadInSeconds + 0.01) / StripSeconds) * StripSeconds) - LeadInSeconds;
        int height = (names.Length * LanePixels) + AxisPixels;
        var seconds = Enumerable.Range(first, StripSeconds).Select(second => Html.Of($"""
            <path d="M{X(second)} 0V{height - AxisPixels}" stroke="{(second == 0 ? "#dd4b39" : "#e1e6eb")}"/>
            <text x="{X(second)}" y="{height - 5}" text-anchor="middle">{second}</text>
            """));
        var lanes = names.Select((name, lane) => Html.Of($"""
            <text x="0" y="{Middle(lane) + 4}">{name}</text>
            <polyline points="{Points(lane)}" fill="none" stroke="#1c2733" stroke-width=".8"/>
            """));
        return Html.Of($"""
            <svg viewBox="0 0 {Width} {height}" role="img" aria-label="EEG" font-size="13" fill="#5b6876">{seconds}{lanes}</svg>
            """);

        double X(double second) => Math.Round(Left + ((second - first) * (Width - Left) / StripSeconds), 1);

        static int Middle(int lane) => (lane * LanePixels) + (LanePixels / 2);

        string Points(int lane)
        {
            var points = new StringBuilder();
            double[] signal = window.Signals[lane];
            for (int i = 0; i < signal.Length; i += Math.Max(1, (int)(window.Rate / PointsPerSecond)))
            {
                double y = Middle(lane) + (signal[i] / spacing * LanePixels);
                if (!double.IsNaN(y))
                {
                    points.Append(CultureInfo.InvariantCulture, $"{X(window.Span.Start - onset + (i / window.Rate))},{y:0.#} ");
                }
            }

            return points.ToString();
        }
    }
}
