using EegEdge.Core;

namespace EegEdge.Analysis;

/// <summary>A run of alarmed epochs, in seconds from the start of the file.</summary>
/// <param name="Onset">The start of the high-risk epochs that led to it.</param>
/// <param name="RaisedAt">When a device would have sounded: the end of the first alarmed epoch.</param>
/// <param name="End">The end of the last alarmed epoch.</param>
internal sealed record Alarm(double Onset, double RaisedAt, double End)
{
    public static List<Alarm> In(IEnumerable<Epoch> epochs)
    {
        var alarms = new List<Alarm>();
        Epoch? previous = null;
        double onset = 0;
        foreach (var epoch in epochs)
        {
            previous = previous is not null && epoch.Follows(previous) ? previous : null;
            if (previous is null or { Level: < RiskLevel.High, IsAlarm: false } || (previous.IsAlarm && !epoch.IsAlarm))
            {
                onset = epoch.Start;
            }

            if (epoch.IsAlarm && previous is { IsAlarm: true })
            {
                alarms[^1] = alarms[^1] with { End = epoch.End };
            }
            else if (epoch.IsAlarm)
            {
                alarms.Add(new(onset, epoch.End, epoch.End));
            }

            previous = epoch;
        }

        return alarms;
    }
}
