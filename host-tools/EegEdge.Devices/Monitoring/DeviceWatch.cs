using EegEdge.Core;
using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Monitoring;

/// <summary>Follows a device's reports, and lets each of them expire: silence never leaves the last level standing.</summary>
public sealed class DeviceWatch(TimeProvider time)
{
    /// <summary>With no line at all for this long the link is lost: two heartbeats, and a little for their delivery.</summary>
    public static readonly TimeSpan Silence = TimeSpan.FromSeconds(3.8);

    /// <summary>Other lines show that the link works, but do not vouch for the state.</summary>
    private static readonly TimeSpan StateLife = TimeSpan.FromSeconds(6);

    /// <summary>Long enough to bridge one lost line.</summary>
    private static readonly TimeSpan EpochLife = TimeSpan.FromSeconds(5);

    private readonly HostAlarmLatch _latch = new();
    private readonly HashSet<SoundCause> _hushed = [];
    private IReadOnlyList<string> _channelNames = [];
    private StateMessage? _state;
    private EpochMessage? _epoch;
    private DateTimeOffset _lineTime = time.GetUtcNow();
    private DateTimeOffset _stateTime = time.GetUtcNow();
    private DateTimeOffset _epochTime;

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
                TakeState(state);
                break;
            case EventMessage { Entry.IsButtonPress: true } when _latch.IsHeldHere && _state is { Sound: false }:
                // Firmware that latches would have taken this press for the answer.
                _latch.Answer();
                break;
        }
    }

    /// <summary>Silences this listener until something else is wrong, even if the device cannot be told.</summary>
    public void Hush()
    {
        _hushed.UnionWith(Causes());

        // A device that latches and can be heard has the last word on its alarm.
        if (_latch.IsHeldHere || Link == LinkState.Lost)
        {
            _latch.Answer();
        }
    }

    public Reading Now()
    {
        var link = Link;
        var state = link == LinkState.Live ? _state : null;
        var epoch = state is { CanJudge: true } && IsWithin(_epochTime, EpochLife) ? _epoch : null;
        return new Reading(link, state, epoch, ChannelsOf(state, epoch), Sound: !_hushed.IsSupersetOf(Causes()))
        {
            Time = time.GetUtcNow(),
            Alarm = _latch.Alarm,
        };
    }

    private void TakeState(StateMessage state)
    {
        _latch.Accept(state, time.GetUtcNow());
        _hushed.IntersectWith(Link == LinkState.Live ? SoundCause.Of(state, _latch) : []);
        (_state, _stateTime) = (state, time.GetUtcNow());
        _epoch = state.CanJudge ? _epoch : null;
    }

    private IEnumerable<SoundCause> Causes() => Link switch
    {
        LinkState.Lost => [new SoundCause.LostLink()],
        _ => _state is null ? [] : SoundCause.Of(_state, _latch),
    };

    private ChannelSignal[] ChannelsOf(StateMessage? state, EpochMessage? epoch)
    {
        // The USB console cannot be asked for the names.
        var names = _channelNames.Count > 0 ? _channelNames : epoch?.Signals.Select((_, index) => $"channel {index + 1}") ?? [];
        var channels = names.Select((name, index) =>
            state?.BadChannels.FirstOrDefault(bad => bad.Name == name)
            ?? new ChannelSignal(name, index < epoch?.Signals.Count ? epoch.Signals[index] : ChannelQuality.Unknown));
        return [.. channels.UnionBy(state?.BadChannels ?? [], channel => channel.Name)];
    }

    /// <summary>The wall clock runs on while a laptop sleeps. If it is set back, what came before counts as old.</summary>
    private bool IsWithin(DateTimeOffset moment, TimeSpan span) =>
        time.GetUtcNow() - moment is var age && age >= TimeSpan.Zero && age < span;
}
