using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Reviewing;

namespace EegEdge.Reports.Charts;

/// <summary>What the risk and the EEG are drawn among: alarms shaded behind them, and lanes above for labels and marks.</summary>
internal static class EventLanes
{
    private const int LaneHeight = 18;
    private const int LeastWidth = 4;
    private const int LongestMark = 28;
    private const double LetterWidth = 6.5;

    /// <summary>Starts a chart whose data is so high, with a lane for each kind of event that the span holds.</summary>
    public static TimeChart NewChart(RecordingReview review, Interval span, int height)
    {
        var recording = review.Selection.Recording;
        Interval[] seizures = [.. review.Seizures.Where(seizure => seizure.End > span.Start && seizure.Start < span.End)];
        Annotation[] marks = [.. recording.Annotations.Where(mark => mark.Onset >= span.Start && mark.Onset <= span.End)];
        int seizureLane = marks.Length > 0 ? LaneHeight : 0, top = seizureLane + (seizures.Length > 0 ? LaneHeight : 0) + 8;
        var chart = new TimeChart(span, new(recording.Start), top, top + height);
        foreach (var alarm in review.Result.Alarms)
        {
            chart.Fill(new(alarm.Onset, alarm.End), chart.Top, chart.Bottom, Palette.Alarm, LeastWidth);
        }

        chart.DrawAxis();
        DrawSeizures(chart, seizures, seizureLane);
        DrawMarks(chart, marks);
        return chart;
    }

    private static void DrawSeizures(TimeChart chart, Interval[] seizures, int top)
    {
        if (seizures.Length > 0)
        {
            chart.Label(top + (LaneHeight / 2), "Labelled");
        }

        foreach (var seizure in seizures)
        {
            chart.Fill(seizure, top + 4, top + LaneHeight - 4, Palette.Seizure, LeastWidth);
        }
    }

    /// <summary>Marks that fall together share a line, and one is named only where there is room.</summary>
    private static void DrawMarks(TimeChart chart, Annotation[] marks)
    {
        if (marks.Length > 0)
        {
            chart.Label(LaneHeight / 2, "Marks");
        }

        var places = marks.Select(mark => (X: Math.Round(chart.X(mark.Onset)), mark.Text)).DistinctBy(place => (int)place.X / 2).ToList();
        foreach (var (index, (x, text)) in places.Index())
        {
            double room = (index + 1 < places.Count ? places[index + 1].X : TimeChart.Right + 26) - x - 6;
            int letters = Math.Min(LongestMark, (int)(room / LetterWidth));
            chart.Line(x, 2, x, chart.Top, Palette.Accent, width: 1.5);
            if (letters >= Math.Min(text.Length, 4))
            {
                chart.Text(x + 4, LaneHeight / 2, text.Length > letters ? $"{text[..(letters - 1)]}…" : text, "start", Palette.Accent);
            }
        }
    }
}
