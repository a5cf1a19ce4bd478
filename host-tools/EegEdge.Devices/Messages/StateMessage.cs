using EegEdge.Core;
using EegEdge.Protocol;

namespace EegEdge.Devices.Messages;

public sealed record StateMessage(
    Word<DeviceState> State,
    Word<Reason> Reason,
    bool Acknowledged,
    int MutedSeconds,
    bool Sound,
    int SeizureSeconds,
    bool Prolonged,
    int BurdenPercent,
    long UptimeSeconds,
    IReadOnlyList<ChannelSignal> BadChannels) : Report
{
    /// <summary>False for older firmware, which forgets an alarm when its seizure ends.</summary>
    public bool ReportsLatch { get; init; }

    /// <summary>The alarm that the device holds because nobody has acknowledged it, if any.</summary>
    public LatchedAlarm? Latched { get; init; }

    /// <summary>The signal was lost during or just after a high risk, so a seizure may be going unseen.</summary>
    public bool Urgent { get; init; }

    /// <summary>Null for a board that cannot read its battery.</summary>
    public int? BatteryPercent { get; init; }

    /// <summary>False too for a state that this program does not know, which must not pass for a healthy one.</summary>
    public bool CanJudge => State.Value is DeviceState.Ok or DeviceState.Warning or DeviceState.Alarm;

    public bool IsAlarm => State == DeviceState.Alarm;

    public bool IsFault => State == DeviceState.Fault;
}

/// <param name="Began">Null if the device's clock had not been set.</param>
/// <param name="SecondsAgo">Since the onset; null if the device has rebooted since and cannot tell.</param>
public sealed record LatchedAlarm(DateTimeOffset? Began, long? SecondsAgo, int LastedSeconds);

public sealed record ChannelSignal(string Name, Word<ChannelQuality> Quality)
{
    public bool IsBad => Quality.Value is not (ChannelQuality.Good or ChannelQuality.Unknown);
}
