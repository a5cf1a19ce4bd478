using System.Text.Json.Serialization;
using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Diary;
using EegEdge.Protocol;

namespace EegEdge.Hub.Watching;

/// <param name="Began">Null if the device has restarted since and was never told the time.</param>
/// <param name="Seconds">So far, or in all; null if that is not known.</param>
internal sealed record SeizureTiming(DateTimeOffset? Began, double? Seconds)
{
    /// <summary>The diary's event, unless the device's log has yet to be read.</summary>
    public long? EventId { get; init; }

    /// <summary>How many alarms wait for an answer, this one included.</summary>
    public int Count { get; init; } = 1;

    public bool Prolonged { get; init; }
}

/// <summary>A fault or a loss of the link that is going on.</summary>
internal sealed record Outage(long EventId, TimeSpan Duration);

/// <summary>What can be said of the wearer at one moment. This is the API's state, and what a page draws.</summary>
internal sealed record HubStatus(LinkState Link, string Name)
{
    /// <summary>Null unless the link is live.</summary>
    [JsonIgnore]
    public StateMessage? Report { get; init; }

    public string State => Report?.State.Text ?? "LOST";

    /// <summary>The last state heard, however old.</summary>
    public string? LastState { get; init; }

    public RiskLevel? Level { get; init; }

    public bool Sounding { get; init; }

    /// <summary>Whether acknowledging would change anything. A muted alarm does not sound, but wants its answer.</summary>
    public bool Answerable => Sounding || Alarm is not null || Report is { Sound: true };

    public int? BatteryPercent => Report?.BatteryPercent;

    public Word<Reason>? Reason => Report?.Reason;

    public bool Acknowledged => Report is { Acknowledged: true };

    public bool Prolonged => Report is { Prolonged: true };

    public bool Urgent => Report is { Urgent: true };

    public int MutedSeconds => Report?.MutedSeconds ?? 0;

    public int? BurdenPercent => Report?.BurdenPercent;

    /// <summary>The device speaks another version of the protocol.</summary>
    public bool Foreign { get; init; }

    public bool Testing { get; init; }

    /// <summary>The seizure that is going on, answered or not.</summary>
    public SeizureTiming? Seizure { get; init; }

    /// <summary>The latest alarm that nobody has answered, whether or not its seizure goes on.</summary>
    public SeizureTiming? Alarm { get; init; }

    public IReadOnlyList<ChannelSignal> Channels { get; init; } = [];

    [JsonIgnore]
    public Outage? Fault { get; init; }

    [JsonIgnore]
    public Outage? Loss { get; init; }

    [JsonIgnore]
    public CutOffAlarm? CutOff { get; init; }

    /// <summary>How many test alarms have been asked for.</summary>
    [JsonIgnore]
    public int Tests { get; init; }

    /// <summary>How many times a person has answered, here or at the device.</summary>
    [JsonIgnore]
    public int Answers { get; init; }

    /// <summary>When it was made, by the hub's steady clock.</summary>
    [JsonIgnore]
    public long Timestamp { get; init; }

    /// <summary>Whether the two differ in something that a page must show at once.</summary>
    public bool IsNewsAfter(HubStatus? earlier) => earlier is null || Gist() != earlier.Gist();

    private (LinkState, string, RiskLevel?, bool, bool, bool, bool, bool) Gist() =>
        (Link, State, Level, Sounding, Alarm is null, Prolonged, Testing, MutedSeconds > 0);
}
