using EegEdge.Devices.Diary;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Hub.Diary;

/// <summary>Adds to the diary what a device's log holds and the diary lacks. Merging the same entries again changes nothing.</summary>
/// <param name="eegAt">Gives the place of a past moment in the stored EEG.</param>
/// <param name="shouldSound">Says whether an alarm that began at this time, and that nobody answered, should sound now.</param>
internal sealed class LogMerger(DiaryDraft diary, Func<DateTimeOffset, double> eegAt, Func<DateTimeOffset, bool> shouldSound)
{
    /// <summary>The device times a seizure in epochs, so two of its reports may put the onset a few seconds apart.</summary>
    private const int OnsetSlackSeconds = 10;

    /// <summary>The device logs a seizure's end up to this long after it.</summary>
    private const int LullSeconds = 30;

    /// <summary>A seizure's length is counted by the ADS1299's clock, and uptime by the processor's.</summary>
    private const double ChipClockError = 0.025;

    private DiaryEvent? _alarm;
    private DiaryEvent? _fault;
    private long _bootSeconds;

    /// <summary>An alarm that is being followed live, and on which the log may be out of date.</summary>
    public long? LiveAlarm { get; init; }

    /// <summary>
    /// Whether an event is the one that began at this uptime. An earlier boot reached that uptime at least so long before,
    /// and a later one at least this boot's length after, so the hub's clock and the device's need to agree only roughly.
    /// </summary>
    /// <param name="bootSeconds">The uptime that this boot is known to have reached.</param>
    public static bool IsSame(DiaryEvent known, long uptime, DateTimeOffset start, int slackSeconds, long bootSeconds)
    {
        double later = (known.Start - start).TotalSeconds;
        int least = Math.Max(slackSeconds, OnsetSlackSeconds);
        bool isSameBoot = -later < Math.Max(uptime, least) && later < Math.Max(bootSeconds, least);
        return isSameBoot && known.Uptime is { } knownUptime && Math.Abs(knownUptime - uptime) <= slackSeconds;
    }

    /// <summary>How far off the onset of a seizure may be, when it is counted back over so many seconds.</summary>
    public static int SlackAfter(int seconds) => OnsetSlackSeconds + (int)(seconds * ChipClockError);

    /// <param name="now">Dates the last boot, if the device does not.</param>
    public void Merge(IEnumerable<DeviceEvent> log, DateTimeOffset now)
    {
        var boots = DeviceLog.Boots(log);
        foreach (var (boot, switchedOn) in boots.Zip(StartsOf(boots, now)))
        {
            _bootSeconds = boot[^1].UptimeSeconds;
            boot.ForEach(entry => Merge(entry, entry.Time ?? switchedOn.AddSeconds(entry.UptimeSeconds)));
        }
    }

    /// <summary>A boot that was never told the time is put as late as it can have been: just before the next one.</summary>
    private static DateTimeOffset[] StartsOf(List<List<DeviceEvent>> boots, DateTimeOffset now)
    {
        var starts = new DateTimeOffset[boots.Count];
        var next = now;
        foreach (var (index, boot) in boots.Index().Reverse())
        {
            next = starts[index] = boot[0].Time?.AddSeconds(-boot[0].UptimeSeconds) ?? next.AddSeconds(-boot[^1].UptimeSeconds);
        }

        return starts;
    }

    private void Merge(DeviceEvent entry, DateTimeOffset time)
    {
        DiaryEvent Began(DiaryKind kind, int secondsBefore = 0, string detail = "") =>
            new(kind, time.AddSeconds(-secondsBefore), eegAt(time.AddSeconds(-secondsBefore)))
            {
                Uptime = entry.UptimeSeconds - secondsBefore,
                IsDated = entry.Time is not null,
                Detail = detail,
            };

        int value = entry.Amount;
        switch (entry.Kind.Value)
        {
            case EventKind.Alarm:
                _alarm = FindOrAdd(Began(DiaryKind.Alarm, value) with { IsUnanswered = shouldSound(time) }, OnsetSlackSeconds);
                break;
            case EventKind.Prolonged:
                ChangeAlarm(alarm => alarm.IsProlonged ? alarm : alarm with { IsProlonged = true, IsUnanswered = shouldSound(time) });
                break;
            case EventKind.Acknowledged:
                ChangeAlarm(alarm => alarm with { IsUnanswered = false });
                break;
            case EventKind.AlarmEnd:
                EndAlarm(Began(DiaryKind.Alarm, value + LullSeconds), value);
                break;
            case EventKind.Fault:
                AddFault(Began(DiaryKind.Fault, detail: entry.Value));
                break;
            case EventKind.Recovered when _fault is not null:
                diary.Change(_fault.Id, fault => fault with { End = fault.End ?? time });
                _fault = null;
                break;
            case EventKind.Marker:
                FindOrAdd(value == 0 ? Began(DiaryKind.Reported, detail: "button") : Began(DiaryKind.Marker, detail: entry.Value));
                break;
            case EventKind.Boot:
                _fault = null;
                FindOrAdd(Began(DiaryKind.Restart));
                break;
            case EventKind.Watchdog:
                diary.Change(FindOrAdd(Began(DiaryKind.Restart), OnsetSlackSeconds).Id, boot => boot with { Detail = "watchdog" });
                break;
            case EventKind.Battery:
                FindOrAdd(Began(DiaryKind.Battery, detail: entry.Value));
                break;
            case EventKind.Model:
                FindOrAdd(Began(DiaryKind.Model));
                break;
        }
    }

    private bool IsSame(DiaryEvent known, DiaryEvent logged, int slackSeconds) =>
        known.Kind == logged.Kind && IsSame(known, logged.Uptime!.Value, logged.Start, slackSeconds, _bootSeconds);

    private DiaryEvent? Find(DiaryEvent item, int slackSeconds) => diary.Events.FindLast(known => IsSame(known, item, slackSeconds));

    private DiaryEvent FindOrAdd(DiaryEvent item, int slackSeconds = 0) => Find(item, slackSeconds) ?? diary.Add(item);

    private void ChangeAlarm(Func<DiaryEvent, DiaryEvent> change)
    {
        if (_alarm is not null && _alarm.Id != LiveAlarm)
        {
            diary.Change(_alarm.Id, change);
        }
    }

    /// <param name="estimate">The alarm as its end describes it, in case its beginning is missing from the log.</param>
    private void EndAlarm(DiaryEvent estimate, int seconds)
    {
        int slack = LullSeconds + SlackAfter(seconds);
        if (_alarm is null || !IsSame(_alarm, estimate, slack))
        {
            _alarm = FindOrAdd(estimate, slack);
        }

        ChangeAlarm(alarm => alarm with { End = alarm.Start.AddSeconds(seconds) });
    }

    /// <summary>The hub joins faults that follow closely on one another, so one that falls within a known fault is no news.</summary>
    private void AddFault(DiaryEvent fault)
    {
        bool isCovered =
            diary.Events.Exists(known => known.Kind == DiaryKind.Fault && known.Start <= fault.Start && fault.Start <= known.End);
        _fault = Find(fault, OnsetSlackSeconds) ?? (isCovered ? null : diary.Add(fault));
    }
}
