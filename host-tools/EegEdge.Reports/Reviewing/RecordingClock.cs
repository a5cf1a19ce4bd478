using System.Globalization;
using EegEdge.Training;

namespace EegEdge.Reports.Reviewing;

/// <summary>Words a moment of a recording, with the time of day when the file gives its start.</summary>
internal readonly record struct RecordingClock(DateTime? Start)
{
    /// <summary>Such as 23:41:07, or null.</summary>
    public string? TimeOfDay(double seconds) => Start is { } start
        ? TimeOnly.FromDateTime(start).Add(TimeSpan.FromSeconds(seconds)).ToString("HH:mm:ss", CultureInfo.InvariantCulture)
        : null;

    /// <summary>Such as "0:01:07 (time of day 23:41:07)".</summary>
    public string Describe(double seconds) =>
        TimeOfDay(seconds) is { } time ? $"{FigureText.Clock(seconds)} (time of day {time})" : FigureText.Clock(seconds);

    public string? DescribeStart() => Start is { } start
        ? FormattableString.Invariant($"{start:yyyy-MM-dd HH:mm:ss}{(start.Kind == DateTimeKind.Utc ? " UTC" : "")}")
        : null;
}
