using EegEdge.Training.Learning;

namespace EegEdge.Training.Validation;

/// <summary>The false alarms in one kind of background.</summary>
/// <param name="Hours">In which an alarm would count as false.</param>
/// <param name="ShareAlarmed">Of a subject's clips, averaged over subjects.</param>
public sealed record BackgroundFigures(string Kind, double Hours, int Clips, int ClipsAlarmed, int FalseAlarms, double ShareAlarmed)
{
    public double FalseAlarmsPerHour => FalseAlarms / Hours;

    public double FalseAlarmsPerDay => FalseAlarmsPerHour * TimeSpan.HoursPerDay;

    public ConfidenceInterval? FalseAlarmsPerHourInterval => ConfidenceInterval.Poisson(FalseAlarms, Hours);

    internal static BackgroundFigures Of(IGrouping<string, DetectorTrack> kind) => new(
        kind.Key,
        kind.Sum(track => track.Clip.FalseAlarmSeconds) / TimeSpan.SecondsPerHour,
        kind.Count(),
        kind.Count(IsAlarmed),
        kind.Sum(track => track.Events.FalsePositives),
        kind.GroupBy(track => track.Clip.Subject).Average(clips => clips.Average(track => IsAlarmed(track) ? 1 : 0)));

    private static bool IsAlarmed(DetectorTrack track) => track.Events.FalsePositives > 0;
}
