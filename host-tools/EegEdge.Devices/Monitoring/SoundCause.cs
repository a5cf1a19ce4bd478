using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Monitoring;

/// <summary>One thing to sound for. Silencing a cause lasts while an equal one stands, and silences no other.</summary>
internal abstract record SoundCause
{
    public static IEnumerable<SoundCause> Of(StateMessage state, HostAlarmLatch latch)
    {
        bool isAlarmed = state.IsAlarm || state.Latched is not null;
        if ((state.Sound && isAlarmed) || (latch.IsHeldHere && state.MutedSeconds == 0))
        {
            yield return new SeizureAlert(latch.Alert);
        }

        // The device does not say what it sounds for. Beside an alarm, only a trouble that would sound by itself counts.
        bool soundsByItself = state.IsFault || state.Urgent || state.Reason == Reason.BatteryEmpty;
        if (state.Sound && (soundsByItself || !isAlarmed))
        {
            yield return new DeviceTrouble(state.Reason, state.Urgent);
        }
    }

    internal sealed record LostLink : SoundCause;

    internal sealed record SeizureAlert(int Alert) : SoundCause;

    internal sealed record DeviceTrouble(Word<Reason> Reason, bool IsUrgent) : SoundCause;
}
