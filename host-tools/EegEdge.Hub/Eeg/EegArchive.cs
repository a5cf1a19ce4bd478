using System.Globalization;
using EegEdge.Hub.Diary;

namespace EegEdge.Hub.Eeg;

/// <summary>Decides which EEG is kept for good: that around each alarm and report, and five ordinary minutes of each hour.</summary>
internal sealed class EegArchive(HubFolder folder)
{
    public const int SecondsBefore = 180;
    public const int SecondsAfter = 120;

    /// <summary>Stands in for the length of an event whose end is not known.</summary>
    private const int UnendedAlarmSeconds = 600;

    private const int SampleEverySeconds = 3600;

    /// <summary>The longest that one of the recorder's files can be.</summary>
    private const int RecentFileSeconds = EegRecorder.FileSeconds + 2;

    private readonly Lock _cutting = new();

    /// <summary>The event itself, without its surroundings.</summary>
    public static EegSpan SpanOf(DiaryEvent item) => new(item.EegAt, item.EegAt + item switch
    {
        { IsTimedAsSeizure: true, Seconds: { } seconds } => seconds,
        { Kind: DiaryKind.Alarm } => UnendedAlarmSeconds,
        _ => 0,
    });

    public static EegSpan WindowOf(DiaryEvent item) => new(item.EegAt - SecondsBefore, SpanOf(item).To + SecondsAfter);

    public static EegSpan SpanOf(EegFile recent) => new(recent.Position, recent.Position + RecentFileSeconds);

    /// <summary>Ids alone would repeat if a damaged diary were replaced, so the event's start is part of its files' names.</summary>
    public static string KeyOf(DiaryEvent item) =>
        string.Create(CultureInfo.InvariantCulture, $"{item.Start.UtcDateTime:yyyyMMdd-HHmmss}Z-event{item.Id}");

    public static string KeyOf(EegFile kept) => kept.Stem[..Math.Max(0, kept.Stem.LastIndexOf('-'))];

    /// <summary>Where the clock goes on from when a hub starts.</summary>
    public double Resume(DateTimeOffset now)
    {
        if (EegFile.In(folder.RecentEeg).LastOrDefault() is not { } last)
        {
            return now.ToUnixTimeSeconds();
        }

        var recording = last.TryOpen();
        double sinceStart = (now.DateTime - recording?.Start)?.TotalSeconds ?? 0;
        return last.Position + Math.Max(sinceStart, (recording?.DurationSeconds ?? 0) + 1);
    }

    /// <summary>Reads the EEG around an event, as far as it has been recorded. The file may be replaced once this returns.</summary>
    /// <returns>Null if there is none.</returns>
    public T? Use<T>(DiaryEvent item, Func<EegFile, T?> read)
        where T : class
    {
        lock (_cutting)
        {
            var kept = EegFile.In(folder.EventEeg, $"{KeyOf(item)}-*");
            var file = kept.Find(file => file.Stem == FinishedStemOf(item))
                ?? Cut(item, $"{KeyOf(item)}-unfinished", kept, EegFile.In(folder.RecentEeg));
            return file is null ? null : read(file);
        }
    }

    /// <summary>Says which events have EEG, without reading any.</summary>
    public Predicate<DiaryEvent> Availability()
    {
        var kept = EegFile.In(folder.EventEeg).Select(KeyOf).ToHashSet();
        var recent = EegFile.In(folder.RecentEeg);
        return item => item.MayBeSeizure && (kept.Contains(KeyOf(item)) || IsAmong(recent, WindowOf(item)));
    }

    /// <param name="now">Everything before this position has been written.</param>
    public void Keep(IReadOnlyList<DiaryEvent> events, double now)
    {
        lock (_cutting)
        {
            var recent = EegFile.In(folder.RecentEeg);
            var kept = EegFile.In(folder.EventEeg).ToLookup(KeyOf);
            var fresh = events.Where(item => item.MayBeSeizure && IsAmong(recent, WindowOf(item))).ToList();
            foreach (var item in fresh.Where(item => WindowOf(item).To + 1 < now))
            {
                if (!kept[KeyOf(item)].Any(file => file.Stem == FinishedStemOf(item)))
                {
                    Cut(item, FinishedStemOf(item), [.. kept[KeyOf(item)]], recent);
                }
            }

            KeepOrdinary(recent, fresh, now);
        }
    }

    private static bool IsAmong(List<EegFile> recent, EegSpan span) =>
        recent.Count > 0 && span.To > recent[0].Position && recent.Exists(file => SpanOf(file).Overlaps(span));

    private static string FinishedStemOf(DiaryEvent item) =>
        string.Create(CultureInfo.InvariantCulture, $"{KeyOf(item)}-{WindowOf(item).Seconds:0}s");

    /// <summary>No mark says "seizure": that is for a verdict to say.</summary>
    private static List<(double, string)> MarksOf(DiaryEvent item)
    {
        string name = item.Kind.ToString();
        return item is { IsTimedAsSeizure: true, End: not null }
            ? [(item.EegAt, $"{name} onset"), (SpanOf(item).To, $"{name} end")]
            : [(item.EegAt, $"{name} onset")];
    }

    /// <summary>Earlier cuts are sources too, since the recent files that they came from may be gone.</summary>
    private EegFile? Cut(DiaryEvent item, string stem, List<EegFile> earlier, List<EegFile> recent)
    {
        var window = WindowOf(item);
        var sources = recent.FindAll(file => SpanOf(file).Overlaps(window));
        if (sources.Count == 0 || EegCutter.Cut([.. earlier, .. sources], window, MarksOf(item), folder.EventEeg, stem) is not { } cut)
        {
            return earlier.LastOrDefault();
        }

        earlier.FindAll(file => file.Path != cut.Path).ForEach(file => File.Delete(file.Path));
        return cut;
    }

    private void KeepOrdinary(List<EegFile> recent, List<DiaryEvent> events, double now)
    {
        // Looking only at the last hour keeps a sample that the cap has dropped from being made again.
        double earliest =
            Math.Max(now - SampleEverySeconds, (EegFile.In(folder.OrdinaryEeg).LastOrDefault()?.Position ?? 0) + SampleEverySeconds);
        var sample = recent.Find(file =>
            file.Position >= earliest
            && SpanOf(file).To + SecondsBefore < now
            && !events.Exists(item => WindowOf(item).Overlaps(SpanOf(file)))
            && file.TryOpen()?.Segments.Sum(segment => segment.Duration) >= EegRecorder.FileSeconds / 2);
        if (sample is not null)
        {
            HubFolder.Write(Path.Combine(folder.OrdinaryEeg, Path.GetFileName(sample.Path)), File.ReadAllBytes(sample.Path));
        }
    }
}
