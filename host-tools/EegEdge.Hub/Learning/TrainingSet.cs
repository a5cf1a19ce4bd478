using System.Globalization;
using System.Text;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.IO;

namespace EegEdge.Hub.Learning;

/// <summary>One row of the hub's manifest.</summary>
/// <param name="Event">Null for ordinary EEG.</param>
internal sealed record LabelledClip(EegFile File, DiaryEvent? Event)
{
    public bool IsSeizure => Event?.Verdict == EventVerdict.Seizure;

    public string Kind => Event is null ? "ordinary" : IsSeizure ? "around-seizure" : "false-alarm";
}

/// <summary>
/// Keeps the hub's folder fit to train on. Each event with a verdict gets a clip that stops halfway to its neighbours,
/// so no second is listed twice, and no alarm that nobody has judged is taken for background.
/// </summary>
internal sealed class TrainingSet(HubFolder folder, EegArchive archive)
{
    /// <summary>The least of an event that must have been recorded for it to be learnt from.</summary>
    private const int FewestSeconds = 4;

    private const string Unfinished = "+unfinished";

    private readonly Lock _updating = new();
    private readonly HashSet<string> _unusable = [];
    private string? _manifest;

    /// <summary>The text of a manifest that lies in the given folder.</summary>
    public static string ManifestOf(IEnumerable<LabelledClip> clips, string directory)
    {
        using var text = new StringWriter();
        var csv = new CsvOutput(text);
        csv.Row("file", "subject", "label", "episode", "kind", "source");
        foreach (var clip in clips)
        {
            string file = Path.GetRelativePath(directory, clip.File.Path).Replace('\\', '/');
            csv.Row(file, "wearer", clip.IsSeizure ? "" : "background", clip.File.Stem, clip.Kind, "hub");
        }

        return text.ToString();
    }

    /// <summary>Brings the clips and the manifest up to date with the verdicts.</summary>
    /// <returns>The manifest's rows, oldest first.</returns>
    public List<LabelledClip> Update(IEnumerable<DiaryEvent> diary, double now)
    {
        lock (_updating)
        {
            var events = diary.Where(item => item.MayBeSeizure).OrderBy(item => item.EegAt).ToList();
            var existing = EegFile.In(folder.LabelledEeg);
            var byStem = existing.ToLookup(file => file.Stem);
            var clips = new List<LabelledClip>();
            foreach (var (index, item) in events.Index().Where(pair => IsLabelled(pair.Item)))
            {
                var span = OwnSpanOf(events, index);
                string stem = StemOf(item, span, isFinished: span.To + 1 < now);
                var file = span.To + 1 < now ? byStem[stem].FirstOrDefault() : null;
                if ((file ?? TryCut(item, span, stem)) is { } usable)
                {
                    clips.Add(new(usable, item));
                }
            }

            // Ordinary EEG stops being so when a seizure is reported in it later.
            var suspect = events.ConvertAll(EegArchive.WindowOf);
            clips.AddRange(EegFile.In(folder.OrdinaryEeg)
                .Where(file => !suspect.Exists(EegArchive.SpanOf(file).Overlaps))
                .Select(file => new LabelledClip(file, Event: null)));
            clips.Sort((one, other) => one.File.Position.CompareTo(other.File.Position));

            WriteManifest(ManifestOf(clips, folder.Root));
            var keys = events.Select(EegArchive.KeyOf).ToHashSet();
            var replaced = existing.ExceptBy(clips.Select(clip => clip.File.Path), file => file.Path);
            replaced.Where(file => keys.Contains(EegArchive.KeyOf(file))).ToList().ForEach(file => File.Delete(file.Path));
            return clips;
        }
    }

    /// <summary>
    /// A seizure needs an end, or there is no telling which epochs belong to it. A button pressed by mistake teaches nothing.
    /// </summary>
    private static bool IsLabelled(DiaryEvent item) => item.IsDated && item.Verdict switch
    {
        EventVerdict.Seizure => item is { IsTimedAsSeizure: true, End: not null },
        EventVerdict.False => item.Kind == DiaryKind.Alarm,
        _ => false,
    };

    private static EegSpan OwnSpanOf(List<DiaryEvent> events, int index)
    {
        var window = EegArchive.WindowOf(events[index]);
        return new(
            index == 0 ? window.From : Math.Max(window.From, Border(events[index - 1], events[index])),
            index == events.Count - 1 ? window.To : Math.Min(window.To, Border(events[index], events[index + 1])));

        static double Border(DiaryEvent earlier, DiaryEvent later) =>
            Math.Min(later.EegAt, (EegArchive.SpanOf(earlier).To + later.EegAt) / 2);
    }

    /// <summary>The name says all that the content depends on, so a clip whose name is right need not be made again.</summary>
    private static string StemOf(DiaryEvent item, EegSpan span, bool isFinished)
    {
        string verdict = item.Verdict == EventVerdict.Seizure ? "seizure" : "false";
        string extent = string.Create(CultureInfo.InvariantCulture, $"{item.EegAt - span.From:0}+{item.Seconds:0}of{span.Seconds:0}s");
        return $"{EegArchive.KeyOf(item)}-{verdict}{extent}{(isFinished ? "" : Unfinished)}";
    }

    private static double SecondsRecorded(EegFile file, EegSpan span) => file.TryOpen()?.Segments.Sum(segment =>
        Math.Max(0, Math.Min(span.To, file.Position + segment.End) - Math.Max(span.From, file.Position + segment.Start))) ?? 0;

    /// <summary>An event that lacks EEG is not looked into again.</summary>
    private EegFile? TryCut(DiaryEvent item, EegSpan span, string stem)
    {
        var clip = _unusable.Contains(stem) ? null : archive.Use(item, source => Cut(source, item, span, stem));
        if (clip is null && !stem.EndsWith(Unfinished, StringComparison.Ordinal))
        {
            _unusable.Add(stem);
        }

        return clip;
    }

    private EegFile? Cut(EegFile source, DiaryEvent item, EegSpan span, string stem)
    {
        var itself = EegArchive.SpanOf(item);
        if (SecondsRecorded(source, new(itself.From, Math.Min(itself.To, span.To))) < FewestSeconds)
        {
            return null;
        }

        // The end is marked within the EEG even where the recording broke off first.
        double lastRecorded = Math.Min(span.To, source.Position + (source.TryOpen()?.DurationSeconds ?? 0)) - 0.5;
        (double, string)[] marks = item.Verdict == EventVerdict.Seizure
            ? [(itself.From, "Seizure start"), (Math.Min(itself.To, lastRecorded), "Seizure end")]
            : [(itself.From, "False alarm")];
        return EegCutter.Cut([source], span, marks, folder.LabelledEeg, stem);
    }

    private void WriteManifest(string text)
    {
        if (text != _manifest)
        {
            HubFolder.Write(folder.Manifest, Encoding.UTF8.GetBytes(text));
            _manifest = text;
        }
    }
}
