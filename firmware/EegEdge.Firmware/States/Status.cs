using EegEdge.Core;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Decides the device's state from its epochs and its health, and logs what a carer would ask about later.</summary>
/// <remarks>OK has to be earned: it takes a recent epoch with a level, and nothing wrong since.</remarks>
internal sealed class Status(Timekeeper time, EventLog log, IBattery? battery, bool isLatchEnabled)
{
    /// <summary>Set whenever listeners should be told; whoever tells them clears it.</summary>
    public bool HasChanged = true;

    private readonly FaultJournal _faults = new(log, time);
    private readonly EpochVerdict _verdict = new();
    private Reason _fault;
    private Reason _caution;

    public DeviceState State { get; private set; }

    public Reason Reason { get; private set; }

    /// <summary>None while muted.</summary>
    public Alert Sounding { get; private set; }

    public SeizureTimer Seizure { get; } = new();

    public AlarmLatch Latch { get; } = new(log, time, isLatchEnabled);

    public Alerts Alerts { get; } = new(time);

    public BatteryGauge? Battery { get; } = battery == null ? null : new BatteryGauge(battery);

    public Reason BatteryTrouble => Battery == null ? Reason.None : Battery.Trouble;

    /// <summary>The signal was lost during or just after a high risk.</summary>
    public bool IsUrgent => _verdict.IsUrgent;

    public bool IsAcknowledged =>
        State == DeviceState.Alarm ? Alerts.IsSeizureAnswered : State == DeviceState.Fault && Alerts.IsFaultAnswered;

    /// <summary>Forgets the last verdict, because monitoring starts afresh. An unanswered alarm stays.</summary>
    public void Restart(DeviceSettings settings)
    {
        if (!settings.LatchEnabled)
        {
            Latch.Release();
        }

        _verdict.Forget();
        Note(Seizure.Close(), settings);
        HasChanged = true;
        Decide();
    }

    /// <summary>Call once a tick with the device's health.</summary>
    /// <param name="fault">What rules out judging, if anything.</param>
    /// <param name="caution">What else is wrong, if anything.</param>
    public void Update(Reason fault, Reason caution)
    {
        bool muteHasEnded = Alerts.TakeEndOfMute();
        bool verdictHasExpired = _verdict.TakeExpiry(time.Now);
        bool batteryHasChanged = Battery != null && PollBattery(Battery);
        bool healthHasChanged = fault != _fault || caution != _caution;
        if (muteHasEnded || verdictHasExpired || batteryHasChanged || healthHasChanged)
        {
            _fault = fault;
            _caution = caution;
            HasChanged |= muteHasEnded;
            Decide();
        }
    }

    /// <param name="causeOfLoss">Why frames were lost during the epoch; None if no loss needs reporting.</param>
    public void AddEpoch(EpochReport report, Reason causeOfLoss, DeviceSettings settings)
    {
        if (report.IsUrgent != IsUrgent)
        {
            Alerts.IsFaultAnswered = false;
            HasChanged = true;
        }

        _verdict.Take(report, causeOfLoss, time.Now);
        Note(Seizure.Add(report.IsAlarm, report.Level >= RiskLevel.High || report.IsUrgent, settings.ProlongedSeconds), settings);
        Decide();
    }

    /// <summary>Answers whatever is unanswered now. What comes later sounds again.</summary>
    public void Acknowledge()
    {
        if (Alerts.Unanswered(this) == Alert.None)
        {
            return;
        }

        Alerts.IsSeizureAnswered |= State == DeviceState.Alarm || Latch.IsLatched;
        Alerts.IsFaultAnswered = Alerts.IsBatteryAnswered = true;
        bool endsLatch = Latch.IsLatched;
        Latch.Release();
        log.Add(EventKind.Acknowledged, 0);
        if (endsLatch && !Seizure.IsOpen)
        {
            // The device may be switched off next, and must not sound again when it is switched on.
            log.Hurry();
        }

        HasChanged = true;
        Decide();
    }

    /// <param name="seconds">0 ends the mute.</param>
    public void Mute(int seconds)
    {
        Alerts.Mute(seconds);
        log.Add(EventKind.Muted, seconds);
        HasChanged = true;
        Decide();
    }

    /// <summary>A short press of the wearer's button.</summary>
    public void Press()
    {
        if (Sounding != Alert.None || Latch.IsLatched)
        {
            Acknowledge();
        }
        else
        {
            log.Add(EventKind.Marker, 0);
        }
    }

    /// <returns>Whether the battery's trouble has changed.</returns>
    private bool PollBattery(BatteryGauge gauge)
    {
        Reason before = gauge.Trouble;
        if (gauge.Poll(time.Now))
        {
            Alerts.IsBatteryAnswered = false;
            log.Add(EventKind.Battery, gauge.Percent);
        }

        return gauge.Trouble != before;
    }

    private void Note(SeizureChange change, DeviceSettings settings)
    {
        if (Seizure.IsOpen)
        {
            Latch.LastedSeconds = Seizure.Seconds;
        }

        switch (change)
        {
            case SeizureChange.Began:
                AlertAfresh(EventKind.Alarm, settings);
                break;
            case SeizureChange.BecameProlonged:
                Alerts.Mute(0);
                AlertAfresh(EventKind.Prolonged, settings);
                break;
            case SeizureChange.Ended:
                log.Add(EventKind.AlarmEnd, Seizure.Seconds);
                break;
        }
    }

    private void AlertAfresh(EventKind kind, DeviceSettings settings)
    {
        Alerts.IsSeizureAnswered = false;
        if (settings.LatchEnabled)
        {
            Latch.Latch(Seizure.Seconds);
        }

        log.Add(kind, Seizure.Seconds);
        if (BatteryTrouble != Reason.None)
        {
            // The power may not last until the usual write.
            log.Hurry();
        }

        HasChanged = true;
    }

    private void Decide()
    {
        if (_fault != Reason.None)
        {
            _verdict.Spoil(_fault);
        }

        Reason reason = ChooseReason();
        DeviceState state = ChooseState(reason);
        _faults.Note(state == DeviceState.Fault ? reason : Reason.None);
        Alerts.IsFaultAnswered &= state == DeviceState.Fault;
        HasChanged |= state != State || reason != Reason;
        State = state;
        Reason = reason;

        Alert sounding = Alerts.MuteSecondsLeft > 0 ? Alert.None : Alerts.Unanswered(this);
        HasChanged |= sounding != Sounding;
        Sounding = sounding;
    }

    /// <summary>The gravest thing that is wrong.</summary>
    private Reason ChooseReason()
    {
        if (_fault != Reason.None)
        {
            return _fault;
        }

        if (_verdict.Obstacle != Reason.None)
        {
            return _verdict.Obstacle;
        }

        Reason batteryTrouble = BatteryTrouble;
        if (batteryTrouble != Reason.BatteryEmpty && _verdict.Warning != Reason.None)
        {
            return _verdict.Warning;
        }

        return batteryTrouble != Reason.None ? batteryTrouble : _caution;
    }

    private DeviceState ChooseState(Reason reason)
    {
        // An alarm rides through a few unjudged epochs, since a convulsion shakes the electrodes. The reason then says so.
        if (_verdict.IsAlarm)
        {
            return DeviceState.Alarm;
        }

        if (_fault != Reason.None || _verdict.Obstacle != Reason.None)
        {
            return DeviceState.Fault;
        }

        if (!_verdict.Exists)
        {
            return DeviceState.Starting;
        }

        return reason == Reason.None ? DeviceState.Ok : DeviceState.Warning;
    }
}
