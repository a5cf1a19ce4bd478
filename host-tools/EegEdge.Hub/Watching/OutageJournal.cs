using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;

namespace EegEdge.Hub.Watching;

/// <summary>Writes faults, or losses of the link, into the diary. A poor contact that comes and goes makes one event.</summary>
internal sealed class OutageJournal(DiaryKind kind, EventDiary diary, EegClock clock, TimeProvider time)
{
    private static readonly TimeSpan LongestRespite = TimeSpan.FromSeconds(30);

    /// <summary>A fault may be as old as its boot, and the hub's clock and the device's differ a little.</summary>
    private static readonly TimeSpan BootSlack = TimeSpan.FromSeconds(10);

    private long? _id;
    private long _began;
    private long? _ended;

    /// <summary>The event that was open when the hub last stopped, until it is carried on or closed.</summary>
    private DiaryEvent? _inherited = diary.Events.FindLast(item => item.Kind == kind) is { End: null } open ? open : null;

    public Outage? Current => _id is { } id && _ended is null ? new Outage(id, time.GetElapsedTime(_began)) : null;

    /// <summary>Call for as long as it lasts.</summary>
    /// <param name="age">How long it had gone on when it was noticed.</param>
    public void Continue(TimeSpan age = default, string detail = "", long? uptime = null)
    {
        if (_id is null || (_ended is { } ended && time.GetElapsedTime(ended) >= LongestRespite))
        {
            var start = time.GetUtcNow() - age;
            if (TakeInherited(uptime) is { } inherited)
            {
                _id = inherited.Id;
                age += inherited.Start < start ? start - inherited.Start : TimeSpan.Zero;
            }
            else
            {
                _id = diary.Add(new(kind, start, clock.At(start)) { Detail = detail, Uptime = uptime }).Id;
            }

            _began = time.GetTimestamp() - (long)(age.TotalSeconds * time.TimestampFrequency);
        }
        else if (_ended is not null)
        {
            diary.Change(_id.Value, outage => outage with { End = null });
        }

        _ended = null;
    }

    public void End()
    {
        if (_id is { } id && _ended is null)
        {
            _ended = time.GetTimestamp();
            diary.Change(id, outage => outage with { End = time.GetUtcNow() });
        }
    }

    /// <summary>Call once the device has had its say. An outage that ended unseen is given the latest end that it can have had.</summary>
    public void CloseInherited(long? uptime = null)
    {
        if (_inherited is { } open)
        {
            _inherited = null;
            var end = time.GetUtcNow().AddSeconds(IsOfEarlierBoot(open, uptime) ? -uptime!.Value : 0);
            diary.Change(open.Id, outage => outage with { End = outage.End ?? (end > outage.Start ? end : outage.Start) });
        }
    }

    private DiaryEvent? TakeInherited(long? uptime)
    {
        if (_inherited is not { } open || IsOfEarlierBoot(open, uptime))
        {
            return null;
        }

        _inherited = null;
        return open;
    }

    private bool IsOfEarlierBoot(DiaryEvent outage, long? uptime) =>
        uptime is { } seconds
        && (seconds < outage.Uptime || time.GetUtcNow().AddSeconds(-seconds) - outage.Start > BootSlack);
}
