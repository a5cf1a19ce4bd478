using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;

namespace EegEdge.Hub.Watching;

/// <summary>Writes faults, or losses of the link, into the diary. A poor contact that comes and goes makes one event.</summary>
internal sealed class OutageJournal(DiaryKind kind, EventDiary diary, EegClock clock, TimeProvider time)
{
    private static readonly TimeSpan LongestRespite = TimeSpan.FromSeconds(30);

    private long? _id;
    private long _began;
    private long? _ended;

    public Outage? Current => _id is { } id && _ended is null ? new Outage(id, time.GetElapsedTime(_began)) : null;

    /// <summary>Call for as long as it lasts.</summary>
    /// <param name="age">How long it had gone on when it was noticed.</param>
    public void Continue(TimeSpan age = default, string detail = "", long? uptime = null)
    {
        if (_id is null || (_ended is { } ended && time.GetElapsedTime(ended) >= LongestRespite))
        {
            var start = time.GetUtcNow() - age;
            _id = diary.Add(new(kind, start, clock.At(start)) { Detail = detail, Uptime = uptime }).Id;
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
}
