namespace EegEdge.Hub.Diary;

/// <summary>Enters a seizure that a person saw. If the device saw it too, that confirms its alarm, and it is counted once.</summary>
internal static class SeizureReports
{
    /// <param name="liveAlarm">The alarm whose seizure is still going on, if any.</param>
    public static DiaryEvent Enter(DiaryDraft diary, DiaryEvent reported, long? liveAlarm)
    {
        if (diary.Events.FindLast(IsSameSeizure) is not { } alarm)
        {
            return diary.Add(reported);
        }

        string note = $"{alarm.Note} {reported.Note}".Trim();
        note = note[..Math.Min(note.Length, DiaryEvent.LongestNote)];
        return diary.Change(alarm.Id, _ => alarm with { Verdict = EventVerdict.Seizure, Note = note })!;

        bool IsSameSeizure(DiaryEvent known) =>
            known.Kind == DiaryKind.Alarm
            && known.Start <= (reported.End ?? reported.Start)
            && (known.Id == liveAlarm || reported.Start <= (known.End ?? known.Start));
    }
}
