using EegEdge.Hub.Diary;

namespace EegEdge.Hub.Eeg;

/// <summary>Drops recent EEG after a day, and whatever is worth least when the EEG outgrows its cap or the disk fills.</summary>
public sealed class DiskCap(HubFolder folder, long capBytes, HubTroubles troubles)
{
    public const long DefaultBytes = 8_000_000_000;

    private const int RecentSeconds = 24 * 3600;

    /// <summary>The newest files are still being written, or may yet be the lead-in to an alarm.</summary>
    private const int SparedSeconds = EegRecorder.FileSeconds + EegArchive.SecondsBefore + EegArchive.SecondsAfter;

    /// <summary>Left free for the diary, and for whatever else uses the disk.</summary>
    private const long ReserveBytes = 100_000_000;

    internal void Enforce(IReadOnlyList<DiaryEvent> events, double now)
    {
        var recent = EegFile.In(folder.RecentEeg);
        var expired = recent.FindAll(file => EegArchive.SpanOf(file).To < now - RecentSeconds);
        expired.ForEach(file => File.Delete(file.Path));

        List<EegFile> ordinary = [.. EegFile.In(folder.OrdinaryEeg), .. recent.Except(expired)];
        List<EegFile> ofEvents = [.. EegFile.In(folder.EventEeg), .. EegFile.In(folder.LabelledEeg)];
        long overCap = ordinary.Concat(ofEvents).Sum(file => file.Bytes) - capBytes;
        long shortOfRoom = ReserveBytes - new DriveInfo(folder.Root).AvailableFreeSpace;

        // A disk that something else has filled costs ordinary EEG only.
        var unfinished =
            events.Where(item => item.MayBeSeizure).Select(EegArchive.WindowOf).Where(window => window.To >= now - SparedSeconds).ToList();
        overCap -= Drop(ordinary.Where(IsSpare).OrderBy(file => file.Position), Math.Max(overCap, shortOfRoom));
        overCap -= Drop(OfEventsWith(EventVerdict.False), overCap);
        overCap -= Drop(OfEventsWith(verdict: null), overCap);
        if (overCap > 0)
        {
            troubles.Report(HubPart.Cap, "The stored EEG is over its cap, and what is left is never dropped; raise the cap.");
        }
        else
        {
            troubles.Clear(HubPart.Cap);
        }

        bool IsSpare(EegFile file) => file.Position < now - SparedSeconds && !unfinished.Exists(EegArchive.SpanOf(file).Overlaps);

        IEnumerable<EegFile> OfEventsWith(EventVerdict? verdict)
        {
            var files = ofEvents.ToLookup(EegArchive.KeyOf);
            return events.Where(item => item.Verdict == verdict && EegArchive.WindowOf(item).To < now - SparedSeconds)
                .SelectMany(item => files[EegArchive.KeyOf(item)]);
        }
    }

    /// <returns>The bytes freed.</returns>
    private static long Drop(IEnumerable<EegFile> files, long wanted)
    {
        long freed = 0;
        foreach (var file in wanted > 0 ? files.TakeWhile(_ => freed < wanted) : [])
        {
            File.Delete(file.Path);
            freed += file.Bytes;
        }

        return freed;
    }
}
