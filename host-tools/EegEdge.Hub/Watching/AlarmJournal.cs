using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;

namespace EegEdge.Hub.Watching;

/// <summary>
/// Writes alarms into the diary as they happen, one event for each seizure, and keeps each unanswered until a person answers it.
/// </summary>
internal sealed class AlarmJournal(EventDiary diary, EegClock clock, TimeProvider time)
{
    /// <summary>An alarm that the hub missed and that is older than a night goes into the diary without waking anyone.</summary>
    private static readonly TimeSpan OldestWorthWaking = TimeSpan.FromHours(12);

    private DiaryEvent? _open;
    private StateMessage? _last;
    private int _seconds;
    private bool _wasHeld;

    /// <summary>Alarms up to this id belong to an earlier boot of the device, so none of them can go on.</summary>
    private long _lastOfEarlierBoot;

    /// <summary>False if the device's setting says that an alarm ends with its seizure.</summary>
    public bool Latches { get; set; } = true;

    public int Answers { get; private set; }

    /// <summary>The latest alarm whose end the hub did not hear. After a restart of the hub, only its start is known.</summary>
    public CutOffAlarm? CutOff { get; private set; } =
        diary.Events.FindLast(item => item.Kind == DiaryKind.Alarm) is { End: null } open ? new(open.Id, open.Start) : null;

    public SeizureTiming? Seizure => _open is not null && _last is { IsAlarm: true } ? TimingOf(_open) : null;

    public SeizureTiming? Unanswered =>
        diary.Unanswered is { Count: > 0 } all ? TimingOf(all.MaxBy(alarm => alarm.Start)!) with { Count = all.Count } : null;

    public void Accept(StateMessage state)
    {
        if (state.UptimeSeconds < _last?.UptimeSeconds)
        {
            (_open, _wasHeld, _lastOfEarlierBoot) = (null, false, diary.Events.IsEmpty ? 0 : diary.Events[^1].Id);
        }

        _last = state;
        if (state.IsAlarm)
        {
            Follow(state);
        }
        else if (_open is not null)
        {
            diary.Change(
                _open.Id, alarm => alarm with { End = alarm.Start.AddSeconds(_seconds), IsUnanswered = alarm.IsUnanswered && Latches });
            _open = null;
        }
    }

    /// <summary>
    /// Notices an answer that was given at the device. A latch that is gone after a reboot or an absence is no answer,
    /// since the power may have failed before the device had stored it.
    /// </summary>
    public void Follow(Reading reading)
    {
        if (reading.Link != LinkState.Live)
        {
            // The device's log will say how the seizure ended, and whether anyone answered.
            CutOff = _open is null ? CutOff : new(_open.Id, _open.Start.AddSeconds(_seconds));
            (_open, _wasHeld) = (null, false);
            return;
        }

        bool wasReleased = _wasHeld && reading.Alarm is null;
        _wasHeld = reading.Alarm is not null;
        if (wasReleased)
        {
            Answer();
        }
    }

    public void Answer()
    {
        Answers++;
        diary.Edit(draft => diary.Unanswered.Select(alarm => draft.Change(alarm.Id, item => item with { IsUnanswered = false })).ToList());
    }

    public void Merge(IEnumerable<DeviceEvent> log) => diary.Edit(draft =>
    {
        var now = time.GetUtcNow();
        new LogMerger(draft, clock.At, raised => Latches && now - raised < OldestWorthWaking) { LiveAlarm = _open?.Id }.Merge(log, now);
        return draft.Changed.Count;
    });

    private SeizureTiming TimingOf(DiaryEvent alarm) =>
        new(alarm.IsDated ? alarm.Start : null, alarm.Id == _open?.Id ? _seconds : alarm.Seconds)
        {
            EventId = alarm.Id,
            Prolonged = alarm.IsProlonged,
        };

    private void Follow(StateMessage state)
    {
        if (_open is not null && state.SeizureSeconds < _seconds)
        {
            // The reports between two seizures were missed.
            diary.Change(_open.Id, alarm => alarm with { End = alarm.Start.AddSeconds(_seconds) });
            _open = null;
        }

        _seconds = state.SeizureSeconds;
        _open ??= Open(state);
        if (state.Prolonged && !_open.IsProlonged)
        {
            _open = diary.Change(_open.Id, alarm => alarm with { IsProlonged = true, IsUnanswered = true });
        }

        if (state.Acknowledged && diary.Unanswered.Count > 0)
        {
            Answer();
        }
    }

    /// <summary>After a lull, a lost link or a restart of the hub, the seizure may be one that the diary has already.</summary>
    private DiaryEvent Open(StateMessage state)
    {
        long uptime = state.UptimeSeconds - state.SeizureSeconds;
        var start = time.GetUtcNow().AddSeconds(-state.SeizureSeconds);
        int slack = LogMerger.SlackAfter(state.SeizureSeconds);
        var known = diary.Events.FindLast(IsThisSeizure);
        if (known is not null)
        {
            return diary.Change(known.Id, alarm => alarm with { End = null, IsUnanswered = !state.Acknowledged })!;
        }

        double eegAt = clock.Now - state.SeizureSeconds;
        return diary.Add(new(DiaryKind.Alarm, start, eegAt) { Uptime = uptime, IsUnanswered = !state.Acknowledged });

        bool IsThisSeizure(DiaryEvent item) =>
            item.Kind == DiaryKind.Alarm
            && item.Id > _lastOfEarlierBoot
            && LogMerger.IsSame(item, uptime, start, slack, bootSeconds: state.UptimeSeconds);
    }
}
