using System.Globalization;
using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Cli.Devices;

/// <summary>What a reading says to a person, in the panel, in a line or in a warning.</summary>
internal static class ReadingText
{
    public static string Headline(Reading reading) => reading switch
    {
        { Link: LinkState.Lost } => "LINK LOST",
        { State: null } => "CONNECTING",
        { State.IsAlarm: false, Alarm: not null } => "UNANSWERED",
        { State: { Urgent: true, IsAlarm: false } } => "URGENT",
        _ => reading.State.State.Text,
    };

    /// <summary>Null if there is no level, and if beside an unanswered alarm it would read as all being well.</summary>
    public static string? Level(Reading reading) =>
        reading is { Alarm: not null, Level: < RiskLevel.Medium } ? null : reading.Level?.ToString();

    /// <summary>What a person needs to know beside the state and the level; often nothing.</summary>
    public static string Explain(Reading reading, StateMessage? lastState)
    {
        string[] sentences =
        [
            reading.Alarm is { } alarm ? Describe(alarm, reading) : "",
            .. reading.State is { } state ? Sentences(state, reading) : [Silence(reading, lastState)],
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    public static string Describe(UnansweredAlarm alarm, Reading reading)
    {
        string began = alarm.Began is { } onset ? $"at {ClockTime(onset, reading.Time)}" : "before the device restarted";
        return reading.State is { IsAlarm: true }
            ? $"Seizure for {alarm.LastedSeconds} s. It began {began}."
            : $"Nobody has answered a seizure alarm. It began {began} and lasted {alarm.LastedSeconds} s.";
    }

    /// <summary>In the words of <c>analyze</c>. A word that only newer firmware knows is passed on as it is.</summary>
    public static string QualityOf(ChannelSignal channel) =>
        channel.Quality.Value is { } quality ? Epoch.Describe(quality) : channel.Quality.Text;

    private static string[] Sentences(StateMessage state, Reading reading) =>
    [
        state.Urgent ? "The signal was lost while the risk was high: check on the wearer now." : "",
        state.State == DeviceState.Starting ? "The device is testing itself, and cannot judge yet." : "",
        state.IsFault ? "The device cannot judge." : "",
        state.SeizureSeconds > 0 && reading.Alarm is null ? $"Seizure for {state.SeizureSeconds} s." : "",
        state.Prolonged ? "It is prolonged: call for emergency help." : "",
        ReasonText.Explain(state.Reason),
        state.Acknowledged ? "Acknowledged." : "",
        state.MutedSeconds > 0 ? $"Muted for {state.MutedSeconds} s." : "",
    ];

    private static string Silence(Reading reading, StateMessage? lastState)
    {
        string lastHeard = lastState is { IsAlarm: true } ? " Its last report was a seizure alarm." : "";
        return reading.Link == LinkState.Lost ? $"The device is silent.{lastHeard} Check on the wearer. Reconnecting." : "";
    }

    private static string ClockTime(DateTimeOffset moment, DateTimeOffset now) => moment.LocalDateTime.ToString(
        moment.LocalDateTime.Date == now.LocalDateTime.Date ? "HH:mm:ss" : "HH:mm:ss 'on' yyyy-MM-dd", CultureInfo.InvariantCulture);
}
