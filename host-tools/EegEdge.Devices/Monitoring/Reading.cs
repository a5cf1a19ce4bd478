using EegEdge.Core;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Monitoring;

public enum LinkState
{
    /// <summary>Nothing has been heard yet, and it is too soon to worry.</summary>
    Connecting,
    Live,
    Lost,
}

/// <summary>
/// What can be said of a device and its wearer at one moment. Whatever is too old to speak for that moment is null.
/// </summary>
/// <param name="Channels">Those of the model, with the quality Unknown where nothing recent is known.</param>
/// <param name="Sound">Whether the listener should be sounding its alarm.</param>
public sealed record Reading(
    LinkState Link, StateMessage? State, EpochMessage? Epoch, IReadOnlyList<ChannelSignal> Channels, bool Sound)
{
    public DateTimeOffset Time { get; init; }

    /// <summary>It outlasts the seizure and a lost link. While there is one, show nothing calm, whatever the level.</summary>
    public UnansweredAlarm? Alarm { get; init; }

    public RiskLevel? Level => State is { CanJudge: true } && Epoch is { Level: not RiskLevel.Unknown } ? Epoch.Level : null;

    /// <summary>Whether the two differ in more than their timers.</summary>
    public bool IsNewsAfter(Reading? earlier) =>
        earlier is null || !Gist().Equals(earlier.Gist()) || (State is not null && !Channels.SequenceEqual(earlier.Channels));

    private object Gist() => new
    {
        Link,
        Epoch?.Number,
        Sound,
        IsUnanswered = Alarm is not null,
        State?.State,
        State?.Reason,
        State?.Acknowledged,
        IsMuted = State?.MutedSeconds > 0,
        State?.Prolonged,
        State?.Urgent,
    };
}
