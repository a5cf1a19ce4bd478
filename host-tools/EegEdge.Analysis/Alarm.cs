using EegEdge.Core;
using EegEdge.Core.Detection;

namespace EegEdge.Analysis;

/// <summary>A run of alarmed epochs, in seconds from the start of the file.</summary>
/// <param name="Onset">The start of the high-risk epochs that led to it.</param>
/// <param name="RaisedAt">When a device would have sounded: the end of the first alarmed epoch.</param>
/// <param name="End">The end of the last alarmed epoch.</param>
public sealed record Alarm(double Onset, double RaisedAt, double End)
{
    internal static List<Alarm> In(IEnumerable<Epoch> epochs)
    {
        const double LongestUnjudgedSeconds = AlarmRule.MostUnjudgedEpochs * Timing.EpochSeconds;
        var alarms = new List<Alarm>();
        double? highSince = null;
        double lastJudgedEnd = 0;
        bool wasAlarm = false;
        foreach (var epoch in epochs)
        {
            if (epoch.Level != RiskLevel.Unknown)
            {
                bool continuesRun = !wasAlarm && epoch.Start - lastJudgedEnd <= LongestUnjudgedSeconds;
                double onset = continuesRun ? highSince ?? epoch.Start : epoch.Start;
                highSince = epoch.Level >= RiskLevel.High ? onset : null;
                lastJudgedEnd = epoch.End;
            }

            if (epoch.IsAlarm && wasAlarm)
            {
                alarms[^1] = alarms[^1] with { End = epoch.End };
                highSince = null;
            }
            else if (epoch.IsAlarm)
            {
                alarms.Add(new(highSince ?? epoch.Start, epoch.End, epoch.End));
                highSince = null;
            }

            wasAlarm = epoch.IsAlarm;
        }

        return alarms;
    }
}
