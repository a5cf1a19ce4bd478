using EegEdge.Core;

namespace EegEdge.Protocol;

/// <summary>The protocol's word for each value. On the interpreter an enum cannot name itself.</summary>
public static class Vocabulary
{
    // The result of a self-test's item.
    public const string Pass = "pass";
    public const string Fail = "fail";
    public const string Skip = "skip";

    // Where the active model comes from.
    public const string BuiltInModel = "built-in";
    public const string StoredModel = "stored";
    public const string NoModel = "none";

    public static string For(DeviceState state) => state switch
    {
        DeviceState.Starting => "STARTING",
        DeviceState.Ok => "OK",
        DeviceState.Warning => "WARNING",
        DeviceState.Alarm => "ALARM",
        _ => "FAULT",
    };

    public static string For(Reason reason) => reason switch
    {
        Reason.None => "none",
        Reason.NoChip => "no-chip",
        Reason.Registers => "registers",
        Reason.NoData => "no-data",
        Reason.BadFrames => "bad-frames",
        Reason.ChipReset => "chip-reset",
        Reason.SelfTest => "self-test",
        Reason.NoModel => "no-model",
        Reason.Signal => "signal",
        Reason.Overload => "overload",
        Reason.Risk => "risk",
        Reason.Channel => "channel",
        Reason.FramesLost => "frames-lost",
        Reason.ModelDamaged => "model-damaged",
        Reason.Storage => "storage",
        Reason.BatteryLow => "battery-low",
        Reason.BatteryEmpty => "battery-empty",
        _ => "unknown",
    };

    public static string For(EventKind kind) => kind switch
    {
        EventKind.Boot => "boot",
        EventKind.Clock => "clock",
        EventKind.Alarm => "alarm",
        EventKind.AlarmEnd => "alarm-end",
        EventKind.Prolonged => "prolonged",
        EventKind.Acknowledged => "ack",
        EventKind.Muted => "mute",
        EventKind.Fault => "fault",
        EventKind.Recovered => "recovered",
        EventKind.Model => "model",
        EventKind.Settings => "settings",
        EventKind.Marker => "marker",
        EventKind.Watchdog => "watchdog",
        EventKind.Battery => "battery",
        _ => "unknown",
    };

    public static string For(RiskLevel level) => level switch
    {
        RiskLevel.Normal => "Normal",
        RiskLevel.Low => "Low",
        RiskLevel.Medium => "Medium",
        RiskLevel.High => "High",
        RiskLevel.VeryHigh => "VeryHigh",
        _ => "Unknown",
    };

    public static string For(EpochQuality quality) => quality switch
    {
        EpochQuality.Good => "Good",
        EpochQuality.Partial => "Partial",
        EpochQuality.FramesLost => "FramesLost",
        EpochQuality.Overloaded => "Overloaded",
        _ => "NoSignal",
    };

    public static string For(ChannelQuality quality) => quality switch
    {
        ChannelQuality.Good => "Good",
        ChannelQuality.Flat => "Flat",
        ChannelQuality.Railed => "Railed",
        ChannelQuality.LeadOff => "LeadOff",
        ChannelQuality.Hum => "Hum",
        ChannelQuality.Swinging => "Swinging",
        _ => "Unknown",
    };
}
