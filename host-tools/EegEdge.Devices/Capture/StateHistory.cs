using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Capture;

/// <summary>
/// What a device went through during a recording. It follows the state lines, since the log rations its faults
/// and closes an alarm half a minute late.
/// </summary>
public sealed class StateHistory(StateMessage first)
{
    private readonly List<Word<Reason>> _reasons = [];
    private bool _isAlarmed;

    public StateMessage Latest { get; private set; } = first;

    /// <summary>The reason for the fault that the device has not yet recovered from, if any.</summary>
    public Word<Reason>? Fault { get; private set; }

    public int Faults { get; private set; }

    public int Reboots { get; private set; }

    /// <summary>By the device's own clock, which runs on when no frames come.</summary>
    public long UnjudgedSeconds { get; private set; }

    /// <summary>Each reason that was given, for a fault or a warning.</summary>
    public IReadOnlyList<Word<Reason>> Reasons => _reasons;

    /// <returns>An annotation for each change. None says "seizure": training would take the model's alarms for the truth.</returns>
    public List<string> Add(StateMessage state)
    {
        CountTime(state);
        Latest = state;
        if (!_reasons.Contains(state.Reason))
        {
            _reasons.Add(state.Reason);
        }

        var changes = new List<string>();
        if (state.IsFault && state.Reason != Fault)
        {
            Faults += Fault is null ? 1 : 0;
            Fault = state.Reason;
            changes.Add($"Device fault: {Fault}");
        }
        else if (state.CanJudge && Fault is not null)
        {
            Fault = null;
            changes.Add("Device recovered");
        }

        // A device that cannot judge cannot clear an alarm either.
        if (state.CanJudge && state.IsAlarm != _isAlarmed)
        {
            _isAlarmed = !_isAlarmed;
            changes.Add(_isAlarmed ? "Device alarm" : "Device alarm cleared");
        }

        return changes;
    }

    private void CountTime(StateMessage state)
    {
        bool hasRebooted = state.UptimeSeconds < Latest.UptimeSeconds;
        Reboots += hasRebooted ? 1 : 0;
        if (!Latest.CanJudge || (hasRebooted && !state.CanJudge))
        {
            UnjudgedSeconds += state.UptimeSeconds - (hasRebooted ? 0 : Latest.UptimeSeconds);
        }
    }
}
