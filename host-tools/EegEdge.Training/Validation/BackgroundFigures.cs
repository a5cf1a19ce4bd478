using EegEdge.Training.Learning;

namespace EegEdge.Training.Validation;

/// <summary>The false alarms in one kind of background.</summary>
/// <param name="Hours">Recorded outside seizures.</param>
/// <param name="ShareAlarmed">Of a subject's clips, averaged over subjects.</param>
internal sealed record BackgroundFigures(string Kind, double Hours, int Clips, int ClipsAlarmed, int FalseAlarms, double ShareAlarmed)
{
    public double FalseAlarmsPerHour => FalseAlarms / Hours;

    public ConfidenceInterval? FalseAlarmsPerHourInterval => ConfidenceInterval.Poisson(FalseAlarms, Hours);

    public static BackgroundFigures Of(IGrouping<string, Track> kind) => new(
        kind.Key,
        kind.Sum(track => track.Clip.BackgroundSeconds) / TimeSpan.SecondsPerHour,
        kind.Count(),
        kind.Count(IsAlarmed),
        kind.Sum(track => track.Events.FalsePositives),
        kind.GroupBy(track => track.Clip.Subject).Average(clips => clips.Average(track => IsAlarmed(track) ? 1 : 0)));

    private static bool IsAlarmed(Track track) => track.Events.FalsePositives > 0;
}
