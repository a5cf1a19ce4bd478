using EegEdge.Firmware.Bookkeeping;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>What can sound, from the least grave to the gravest.</summary>
internal enum Alert
{
    None,
    Battery,
    Fault,
    Seizure,
    ProlongedSeizure,
}

/// <summary>Keeps track of what a person has answered or muted, and decides what should sound.</summary>
internal sealed class Alerts(Timekeeper time)
{
    public const int LongestMuteSeconds = 3600;

    public bool IsSeizureAnswered = true;
    public bool IsFaultAnswered;
    public bool IsBatteryAnswered;

    private long _mutedUntil;

    public int MuteSecondsLeft => _mutedUntil > time.Now ? (int)((_mutedUntil - time.Now + Timekeeper.Second - 1) / Timekeeper.Second) : 0;

    /// <param name="seconds">0 ends the mute.</param>
    public void Mute(int seconds) => _mutedUntil = seconds == 0 ? 0 : time.Now + (seconds * Timekeeper.Second);

    /// <returns>True once, when a mute has run out.</returns>
    public bool TakeEndOfMute()
    {
        bool hasEnded = _mutedUntil != 0 && time.Now >= _mutedUntil;
        _mutedUntil = hasEnded ? 0 : _mutedUntil;
        return hasEnded;
    }

    /// <summary>The gravest thing that nobody has answered, muted or not.</summary>
    public Alert Unanswered(Status status)
    {
        if (status.Latch.IsLatched || (status.State == DeviceState.Alarm && !IsSeizureAnswered))
        {
            return status.Seizure.IsProlonged ? Alert.ProlongedSeizure : Alert.Seizure;
        }

        if (status.State == DeviceState.Fault && !IsFaultAnswered)
        {
            return status.IsUrgent ? Alert.Seizure : Alert.Fault;
        }

        return status.BatteryTrouble == Reason.BatteryEmpty && !IsBatteryAnswered ? Alert.Battery : Alert.None;
    }
}
