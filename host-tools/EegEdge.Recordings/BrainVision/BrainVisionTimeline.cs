using System.Globalization;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.BrainVision;

/// <summary>
/// Turns markers into annotations. A dated <c>New Segment</c> marker tells where the recorder was paused, and for how long.
/// </summary>
internal sealed class BrainVisionTimeline
{
    /// <summary>The dates come from the computer's clock, so a shorter pause is not believed.</summary>
    private const double ShortestPauseSeconds = 0.01;

    private readonly double _rate;
    private long _segmentFirstSample;
    private double _segmentStart;

    public BrainVisionTimeline(IEnumerable<string[]> markers, long samples, double rate, List<string> warnings)
    {
        _rate = rate;
        var isPlaced = markers.Select(Parse).ToLookup(marker => marker is not null);
        foreach (var marker in isPlaced[true].OfType<Marker>().OrderBy(marker => marker.Sample))
        {
            if (marker.Type != "New Segment")
            {
                Annotations.Add(new(Math.Round(TimeOf(marker.Sample), 7), marker.Points > 1 ? marker.Points / rate : 0, marker.Text));
            }
            else if (marker.Date is { } date && marker.Sample < samples)
            {
                Resume(marker.Sample, date);
            }
        }

        EndSegment(samples);
        if (isPlaced[false].Any())
        {
            warnings.Add($"{Count(isPlaced[false].Count(), "marker")} could not be read.");
        }

        if (Segments.Count > 1)
        {
            warnings.Add(Gaps.Describe(Segments));
        }
    }

    public DateTime? Start { get; private set; }

    public List<Segment> Segments { get; } = [];

    public List<Annotation> Annotations { get; } = [];

    /// <summary>The fields are type, description, position from 1, length, channel and date.</summary>
    private Marker? Parse(string[] fields)
    {
        double? position = BrainVisionFile.NumberIn(fields.ElementAtOrDefault(2));
        double points = BrainVisionFile.NumberIn(fields.ElementAtOrDefault(3)) ?? 0;
        if (position is not >= 0 || (position + Math.Abs(points)) / _rate > FileLimits.Seconds)
        {
            return null;
        }

        bool isDated = DateTime.TryParseExact(
            fields.ElementAtOrDefault(5), "yyyyMMddHHmmssffffff", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        return new(fields[0], $"{fields[0]}/{fields[1]}", Math.Max(0, (long)position - 1), points, isDated ? date : null);
    }

    private double TimeOf(long sample) => _segmentStart + ((sample - _segmentFirstSample) / _rate);

    private void Resume(long sample, DateTime date)
    {
        if (sample == 0)
        {
            Start ??= date;
        }
        else if ((date - Start)?.TotalSeconds is { } time && time > TimeOf(sample) + ShortestPauseSeconds && sample > _segmentFirstSample)
        {
            EndSegment(sample);
            (_segmentFirstSample, _segmentStart) = (sample, time);
        }
    }

    private void EndSegment(long end) => Segments.Add(new(_segmentStart, (end - _segmentFirstSample) / _rate));

    private sealed record Marker(string Type, string Text, long Sample, double Points, DateTime? Date);
}
