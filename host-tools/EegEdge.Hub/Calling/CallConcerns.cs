using System.Globalization;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Watching;
using EegEdge.IO;
using EegEdge.Protocol;

namespace EegEdge.Hub.Calling;

/// <summary>
/// What there is to call about at one moment. Receivers filter on words, so only an alarm's sentence says "seizure",
/// and only a silent device's says "lost".
/// </summary>
internal static class CallConcerns
{
    private static readonly TimeSpan AlarmRepeat = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan OutageRepeat = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestFault = TimeSpan.FromSeconds(60);

    private const int LowPercent = 20;
    private const int EmptyPercent = 10;

    public static IEnumerable<Call> Of(HubStatus status, TimeZoneInfo zone)
    {
        if (status.Alarm is { } alarm)
        {
            yield return AboutAlarm(status, alarm, zone);
        }

        TimeSpan? untilAnswered = status.Sounding ? OutageRepeat : null;
        if (status.Loss is { } loss && loss.Duration >= LongestSilence)
        {
            string during = status.LastState == Vocabulary.For(DeviceState.Alarm) ? " during an alarm" : "";
            string text =
                $"The link to {NameIn(status)} was lost{during} {Length(loss.Duration.TotalSeconds)} ago, so nobody is being watched.";
            yield return new($"loss {loss.EventId}", text, IsEmergency: true) { RepeatEvery = untilAnswered };
        }

        if (status.Urgent)
        {
            string text = $"The signal of {NameIn(status)} failed while the risk was high; check on the wearer.";
            TimeSpan? asAnAlarm = status.Sounding ? AlarmRepeat : null;
            yield return new($"urgent {status.Fault?.EventId}", text, IsEmergency: true) { RepeatEvery = asAnAlarm };
        }
        else if (status.Fault is { } fault && fault.Duration >= LongestFault && status.MutedSeconds == 0)
        {
            string why = status.Reason == Reason.Signal ? "check the electrodes" : "see the hub's page";
            string text = $"{NameIn(status)} has had a fault for {Length(fault.Duration.TotalSeconds)} and cannot judge; {why}.";
            yield return new($"fault {fault.EventId}", text, IsEmergency: true) { RepeatEvery = untilAnswered };
        }

        if (status.BatteryPercent <= LowPercent || status.Reason?.Value is Reason.BatteryLow or Reason.BatteryEmpty)
        {
            bool isEmpty = status.BatteryPercent <= EmptyPercent || status.Reason == Reason.BatteryEmpty;
            string level = status.BatteryPercent is { } percent ? $", at {percent}%" : "";
            yield return new(
                $"battery {isEmpty}", $"The battery of {NameIn(status)} is {(isEmpty ? "nearly empty" : "low")}{level}.", isEmpty);
        }

        if (status.Testing)
        {
            yield return new(
                $"test {status.Tests}", "This is a test of the EegEdge seizure alarm, and nothing is wrong.", IsEmergency: true);
        }
    }

    private static Call AboutAlarm(HubStatus status, SeizureTiming alarm, TimeZoneInfo zone)
    {
        string began = alarm.Began is { } onset
            ? $" at {TimeZoneInfo.ConvertTime(onset, zone).ToString("HH:mm", CultureInfo.InvariantCulture)}"
            : "";
        string lasted = alarm.Seconds is { } seconds ? $" that lasted {Length(seconds)}" : "";
        string text = (status.Link == LinkState.Live && status.Seizure is not null, alarm.Prolonged) switch
        {
            (true, true) => $"{NameIn(status)} reports a prolonged seizure, {Length(alarm.Seconds ?? 0)} so far; call for emergency help.",
            (true, false) => $"{NameIn(status)} detects a seizure that began{began}; check on the wearer.",
            _ => $"{NameIn(status)} detected a seizure{began}{lasted}, and nobody has answered; check on the wearer.",
        };
        return new($"alarm {alarm.EventId} {alarm.Prolonged}", text, IsEmergency: true) { RepeatEvery = AlarmRepeat };
    }

    private static string NameIn(HubStatus status) => Wording.Printable(Wording.Shorten(status.Name, 40));

    private static string Length(double seconds) => seconds < 120 ? $"{(int)seconds} s" : $"{(int)(seconds / 60)} min";
}
