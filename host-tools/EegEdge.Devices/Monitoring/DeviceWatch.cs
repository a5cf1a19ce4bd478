using EegEdge.Core;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Monitoring;

/// <summary>Follows a device's reports, and lets each of them expire: silence never leaves the last level standing.</summary>
internal sealed class DeviceWatch(TimeProvider time)
{
    /// <summary>With no line at all for this long the link is lost: two heartbeats, and a little for their delivery.</summary>
    public static readonly TimeSpan Silence = TimeSpan.FromSeconds(3.8);

    private const string LostLink = "lost";

    /// <summary>Other lines show that the link works, but do not vouch for the state.</summary>
    private static readonly TimeSpan StateLife = TimeSpan.FromSeconds(6);

    /// <summary>Long enough to bridge one lost line.</summary>
    private static readonly TimeSpan EpochLife = TimeSpan.FromSeconds(5);

    private IReadOnlyList<string> _channelNames = [];
    private StateMessage? _state;
    private EpochMessage? _epoch;
    private DateTimeOffset _lineTime = time.GetUtcNow();
    private DateTimeOffset _stateTime = time.GetUtcNow();
    private DateTimeOffset _epochTime;
    private string? _hushedCause;

    /// <summary>The last state heard, however old. Only for saying what was going on when the link was lost.</summary>
    public StateMessage? LastState => _state;

    public LinkState Link =>
        !IsWithin(_lineTime, Silence) || !IsWithin(_stateTime, StateLife) ? LinkState.Lost
        : _state is null ? LinkState.Connecting
        : LinkState.Live;

    public void Accept(DeviceMessage message)
    {
        // Only a new state ends a loss, and what was heard before the loss stays dead.
        if (Link == LinkState.Lost)
        {
            (_stateTime, _epoch) = (DateTimeOffset.MinValue, null);
        }

        _lineTime = time.GetUtcNow();
        switch (message)
        {
            case ModelMessage model:
                _channelNames = model.Channels;
                break;
            case EpochMessage epoch:
                (_epoch, _epochTime) = (epoch, time.GetUtcNow());
                break;
            case StateMessage state:
                _hushedCause = Link == LinkState.Live && _hushedCause == CauseOf(state) ? _hushedCause : null;
                (_state, _stateTime) = (state, time.GetUtcNow());
                _epoch = state.CanJudge ? _epoch : null;
                break;
        }
    }

    /// <summary>Silences this listener until something else is wrong, even if the device cannot be told.</summary>
    public void Hush() => _hushedCause = Cause();

    public Reading Now()
    {
        var link = Link;
        var state = link == LinkState.Live ? _state : null;
        var epoch = state is { CanJudge: true } && IsWithin(_epochTime, EpochLife) ? _epoch : null;
        return new Reading(link, state, epoch, ChannelsOf(state, epoch), Sound: Cause() is { } cause && cause != _hushedCause);
    }

    private static string? CauseOf(StateMessage? state) =>
        state is not { Sound: true } ? null
        : state.State == "ALARM" ? $"alarm {state.Prolonged}"
        : $"{state.State} {state.Reason}";

    /// <summary>What there is to sound for; null if nothing.</summary>
    private string? Cause() => Link == LinkState.Lost ? LostLink : CauseOf(_state);

    private ChannelSignal[] ChannelsOf(StateMessage? state, EpochMessage? epoch)
    {
        // The USB console cannot be asked for the names.
        var names = _channelNames.Count > 0 ? _channelNames : epoch?.Signals.Select((_, index) => $"channel {index + 1}") ?? [];
        var channels = names.Select((name, index) =>
            state?.BadChannels.FirstOrDefault(bad => bad.Name == name)
            ?? new ChannelSignal(name, epoch?.Signals.ElementAtOrDefault(index) ?? nameof(ChannelQuality.Unknown)));
        return [.. channels.UnionBy(state?.BadChannels ?? [], channel => channel.Name)];
    }

    /// <summary>The wall clock runs on while a laptop sleeps. If it is set back, what came before counts as old.</summary>
    private bool IsWithin(DateTimeOffset moment, TimeSpan span) =>
        time.GetUtcNow() - moment is var age && age >= TimeSpan.Zero && age < span;
}
