using EegEdge.Devices.Messages;

namespace EegEdge.Devices.Monitoring;

/// <summary>Holds an alarm until a person answers it: as the device reports it or, for older firmware, in the device's place.</summary>
internal sealed class HostAlarmLatch
{
    /// <summary>An onset that is counted back from each line's arrival wavers by this much, and is kept steady.</summary>
    private static readonly TimeSpan OnsetJitter = TimeSpan.FromSeconds(4);

    private StateMessage? _last;
    private DateTimeOffset _lastHeard;
    private bool _wasForgotten;
    private int _answeredAlert;

    public UnansweredAlarm? Alarm { get; private set; }

    /// <summary>Rises whenever a person must be alerted afresh: an alarm begins, or its seizure becomes prolonged.</summary>
    public int Alert { get; private set; }

    /// <summary>Whether this computer holds an alarm that the device does not.</summary>
    public bool IsHeldHere => Alarm is not null && (_wasForgotten || _last is { ReportsLatch: false });

    public void Accept(StateMessage state, DateTimeOffset now)
    {
        Alert += IsFreshAlert(state) ? 1 : 0;

        // A power cut can take an alarm before the device has stored it, and that is no answer.
        _wasForgotten = Alarm is not null && state.Latched is null && (_wasForgotten || HasRebooted(state, now));
        (_last, _lastHeard) = (state, now);
        if (state.ReportsLatch)
        {
            Alarm = state.Latched is { } latched ? AsReported(latched, now) : _wasForgotten ? Alarm : null;
        }
        else if (state.IsAlarm)
        {
            bool isAnswered = state.Acknowledged || _answeredAlert == Alert;
            Alarm = isAnswered ? null : new(Steady(now.AddSeconds(-state.SeizureSeconds)), state.SeizureSeconds);
        }
    }

    /// <summary>A device that latches brings the alarm back with its next state, unless it has been told too.</summary>
    public void Answer() => (Alarm, _answeredAlert) = (null, Alert);

    private bool HasRebooted(StateMessage state, DateTimeOffset now) =>
        _last is not null && (state.UptimeSeconds < _last.UptimeSeconds || state.UptimeSeconds < (now - _lastHeard).TotalSeconds);

    private bool IsFreshAlert(StateMessage state)
    {
        if (!state.IsAlarm)
        {
            return false;
        }

        // A length that has fallen belongs to another seizure, which began while the link was away.
        bool isSameSeizure = _last is { IsAlarm: true } && state.SeizureSeconds >= _last.SeizureSeconds;
        return !isSameSeizure || (state.Prolonged && _last is { Prolonged: false });
    }

    private UnansweredAlarm AsReported(LatchedAlarm latched, DateTimeOffset now) =>
        new(latched.Began ?? (latched.SecondsAgo is { } ago ? Steady(now.AddSeconds(-ago)) : Alarm?.Began), latched.LastedSeconds);

    private DateTimeOffset Steady(DateTimeOffset onset) =>
        Alarm?.Began is { } known && (onset - known).Duration() <= OnsetJitter ? known : onset;
}
