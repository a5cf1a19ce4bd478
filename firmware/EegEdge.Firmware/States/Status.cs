using EegEdge.Core;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Decides the device's state from its epochs and its health, and whether anything should sound.</summary>
/// <remarks>OK has to be earned: it takes a recent epoch with a level, and nothing wrong since.</remarks>
internal sealed class Status(Timekeeper time, EventLog log)
{
    public const int LongestMuteSeconds = 3600;

    /// <summary>Set whenever listeners should be told; whoever tells them clears it.</summary>
    public bool HasChanged = true;

    private const long StaleMicroseconds = 5 * Timekeeper.Second;

    private readonly FaultJournal _faults = new(log, time);
    private Reason _fault;
    private Reason _caution;
    private Reason _epochFault;
    private Reason _epochWarning;
    private bool _hasVerdict;
    private bool _isAlarm;
    private bool _alarmAcknowledged;
    private bool _faultAcknowledged;
    private bool _isMuted;
    private long _mutedUntil;
    private long _staleAt;

    public DeviceState State { get; private set; }

    public Reason Reason { get; private set; }

    public SeizureTimer Seizure { get; } = new(log);

    public bool IsAcknowledged => State == DeviceState.Alarm ? _alarmAcknowledged : State == DeviceState.Fault && _faultAcknowledged;

    public bool IsSounding { get; private set; }

    public int MuteSecondsLeft => _isMuted ? (int)((_mutedUntil - time.Now + Timekeeper.Second - 1) / Timekeeper.Second) : 0;

    /// <summary>Forgets the last verdict, because monitoring starts afresh.</summary>
    public void Restart()
    {
        _hasVerdict = _isAlarm = false;
        _epochFault = _epochWarning = Reason.None;
        Seizure.Close();
        Decide();
    }

    /// <summary>Call once a tick with the device's health.</summary>
    /// <param name="fault">What rules out judging, if anything.</param>
    /// <param name="caution">What else is wrong, if anything.</param>
    public void Update(Reason fault, Reason caution)
    {
        long now = time.Now;
        bool muteEnds = _isMuted && now >= _mutedUntil;
        bool goesStale = _hasVerdict && now >= _staleAt && _epochFault == Reason.None;
        if (fault == _fault && caution == _caution && !muteEnds && !goesStale)
        {
            return;
        }

        // A fault spoils the last verdict, so it stands until an epoch has been judged again.
        if (_hasVerdict && (fault != Reason.None || goesStale))
        {
            _epochFault = fault != Reason.None ? fault : Reason.Overload;
        }

        _fault = fault;
        _caution = caution;
        _isMuted &= !muteEnds;
        HasChanged |= muteEnds;
        Decide();
    }

    /// <param name="cause">Why frames were lost during the epoch, if any were.</param>
    public void AddEpoch(EpochReport report, Reason cause, int prolongedSeconds)
    {
        RiskLevel level = report.Level;
        EpochQuality quality = report.Quality;
        cause = quality == EpochQuality.Overloaded ? Reason.Overload : cause;
        if (_fault != Reason.None)
        {
            _epochFault = _fault;
        }
        else if (level != RiskLevel.Unknown)
        {
            _epochFault = Reason.None;
        }
        else if (quality == EpochQuality.NoSignal || cause == Reason.Overload || _epochFault == Reason.None)
        {
            _epochFault = quality == EpochQuality.NoSignal ? Reason.Signal : cause;
        }

        _epochWarning = quality == EpochQuality.Partial ? Reason.Channel
            : report.FramesLost > 0 ? cause
            : level >= RiskLevel.High ? Reason.Risk
            : Reason.None;
        _hasVerdict = true;
        _staleAt = time.Now + StaleMicroseconds;
        _isAlarm = report.IsAlarm;
        if (Seizure.Add(_isAlarm, level >= RiskLevel.High, prolongedSeconds))
        {
            _alarmAcknowledged = false;
            _isMuted &= !Seizure.IsProlonged;
            HasChanged = true;
        }

        Decide();
    }

    public void Acknowledge()
    {
        if (State is DeviceState.Alarm or DeviceState.Fault && !IsAcknowledged)
        {
            _alarmAcknowledged |= State == DeviceState.Alarm;
            _faultAcknowledged = State == DeviceState.Fault;
            log.Add(EventKind.Acknowledged, 0);
            HasChanged = true;
            Decide();
        }
    }

    /// <param name="seconds">0 ends the mute.</param>
    public void Mute(int seconds)
    {
        _isMuted = seconds > 0;
        _mutedUntil = time.Now + (seconds * Timekeeper.Second);
        log.Add(EventKind.Muted, seconds);
        HasChanged = true;
        Decide();
    }

    /// <summary>A short press of the wearer's button.</summary>
    public void Press()
    {
        if (IsSounding)
        {
            Acknowledge();
        }
        else
        {
            log.Add(EventKind.Marker, 0);
        }
    }

    private void Decide()
    {
        Reason fault = _fault != Reason.None ? _fault : _epochFault;
        Reason reason = fault != Reason.None ? fault
            : _epochWarning == Reason.None || (_isAlarm && _epochWarning == Reason.Risk) ? _caution
            : _epochWarning;
        DeviceState state = fault != Reason.None ? DeviceState.Fault
            : !_hasVerdict ? DeviceState.Starting
            : _isAlarm ? DeviceState.Alarm
            : reason != Reason.None ? DeviceState.Warning
            : DeviceState.Ok;

        _faults.Note(fault);
        _faultAcknowledged &= state == DeviceState.Fault;
        HasChanged |= state != State || reason != Reason;
        State = state;
        Reason = reason;
        IsSounding = state is DeviceState.Alarm or DeviceState.Fault && !_isMuted && !IsAcknowledged;
    }
}
