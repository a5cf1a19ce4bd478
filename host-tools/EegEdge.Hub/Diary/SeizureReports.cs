namespace EegEdge.Hub.Diary;

/// <summary>An alarm whose seizure was still going on when the hub stopped hearing the device.</summary>
internal sealed record CutOffAlarm(long EventId, DateTimeOffset LastHeard);

/// <summary>Enters a seizure that a person saw. If the device or another person saw it too, it is counted once.</summary>
internal static class SeizureReports
{
    /// <summary>Most seizures are over by then, and a link may stay lost all night, so a later report is of another.</summary>
    private static readonly TimeSpan LongestUnheard = TimeSpan.FromMinutes(5);

    /// <param name="liveAlarm">The alarm whose seizure is still going on, if any.</param>
    public static (DiaryEvent Entered, bool IsNew) Enter(DiaryDraft diary, DiaryEvent reported, long? liveAlarm, CutOffAlarm? cutOff)
    {
        var overlapping = diary.Events.FindAll(IsSameSeizure);
        if ((overlapping.FindLast(item => item.Kind == DiaryKind.Alarm) ?? overlapping.LastOrDefault()) is not { } same)
        {
            return (diary.Add(reported), true);
        }

        // The device times its own alarms. The start never moves, since the stored EEG is found by it.
        bool lastsLonger = same.Kind == DiaryKind.Reported && reported.End > (same.End ?? same.Start);
        var joined = same with
        {
            End = lastsLonger ? reported.End : same.End,
            Verdict = EventVerdict.Seizure,
            Note = same.Note == reported.Note ? same.Note : $"{same.Note} {reported.Note}".Trim(),
        };
        return (diary.Change(same.Id, _ => joined)!, false);

        bool IsSameSeizure(DiaryEvent known) =>
            known.IsTimedAsSeizure
            && known.Start <= (reported.End ?? reported.Start)
            && (known.Id == liveAlarm || reported.Start <= LatestEndOf(known));

        DateTimeOffset LatestEndOf(DiaryEvent known) =>
            known.End ?? (known.Id == cutOff?.EventId ? cutOff.LastHeard + LongestUnheard : known.Start);
    }
}
