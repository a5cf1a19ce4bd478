using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.States;

/// <summary>Remembers the last seizure's alarm until a person answers it. The log carries it through a reboot.</summary>
internal sealed class AlarmLatch
{
    /// <summary>What <see cref="SecondsAgo"/> gives for an onset before the boot, when there is no date to compare.</summary>
    public const int UnknownTime = -1;

    private readonly EventLog _log;
    private readonly Timekeeper _time;

    // An onset in this boot is known by its uptime, and an earlier one only by its date, if it had one.
    private long _onsetUptime = UnknownTime;
    private long _earlierOnsetDate;

    public AlarmLatch(EventLog log, Timekeeper time, bool isEnabled)
    {
        _log = log;
        _time = time;
        byte[]? last = log.Files.FindLast(LogFiles.AnyKind);
        if (isEnabled && last != null && LogRecord.IsLatched(last))
        {
            Restore();
        }
    }

    /// <summary>True from an alarm until it is acknowledged, unless the settings turn the latch off.</summary>
    public bool IsLatched => _log.IsLatched;

    public int LastedSeconds { get; set; }

    /// <summary>In Unix seconds; 0 if the clock was not set.</summary>
    public long OnsetDate => _onsetUptime == UnknownTime ? _earlierOnsetDate : _time.DateAt(_onsetUptime);

    public long SecondsAgo
    {
        get
        {
            if (_onsetUptime != UnknownTime)
            {
                return _time.UptimeSeconds - _onsetUptime;
            }

            bool canCompare = _earlierOnsetDate != 0 && _time.UnixSeconds >= _earlierOnsetDate;
            return canCompare ? _time.UnixSeconds - _earlierOnsetDate : UnknownTime;
        }
    }

    public void Latch(int secondsSinceOnset)
    {
        long onset = _time.UptimeSeconds - secondsSinceOnset;
        _onsetUptime = onset < 0 ? 0 : onset;
        _log.IsLatched = true;
    }

    public void Release() => _log.IsLatched = false;

    private void Restore()
    {
        _log.IsLatched = true;
        byte[]? alarm = _log.Files.FindLast(EventKind.Alarm);
        if (alarm == null)
        {
            return;
        }

        long loggedAt = LogRecord.Unsigned(alarm, LogRecord.TimeOffset);
        _earlierOnsetDate = loggedAt == 0 ? 0 : loggedAt - LittleEndian.Read(alarm, LogRecord.ValueOffset);

        // The reboot may have cut the seizure short, and then the log knows only how long it had lasted by its last entry.
        int number = LogFiles.NumberOf(alarm);
        byte[] latest = _log.Files.FindLast(EventKind.AlarmEnd, number) ?? _log.Files.FindLast(EventKind.Prolonged, number) ?? alarm;
        LastedSeconds = LittleEndian.Read(latest, LogRecord.ValueOffset);
    }
}
