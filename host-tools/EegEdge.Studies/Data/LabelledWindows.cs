using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;

namespace EegEdge.Studies.Data;

/// <summary>What was measured in one window, and whose it is. Windows of one episode stay on one side of a split.</summary>
internal sealed record Labelled<T>(string Subject, string Episode, bool IsSeizure, T Value)
{
    public Labelled<TOther> With<TOther>(TOther value) => new(Subject, Episode, IsSeizure, value);
}

/// <summary>Cuts the recordings of a manifest into windows that lie wholly inside or wholly outside a seizure.</summary>
/// <param name="HighestHertz">What the recordings' rate must be able to hold.</param>
internal sealed record LabelledWindows(
    string ManifestPath, IReadOnlyList<string> Channels, RecordingOptions Options, double Seconds, double HighestHertz)
{
    /// <summary>Hours of background would drown the seizures and fill the memory, so they are sampled evenly.</summary>
    private const int MostBackgroundWindowsPerFile = 64;

    /// <summary>Only the measurements are kept, never the samples. A recording that lacks a channel is left out with a warning.</summary>
    public Labelled<T>[] Measure<T>(Func<Window, T> measure, StudyRun run)
    {
        var all = Manifest.Read(ManifestPath, run.Warn)
            .Select(entry => (Entry: entry, Recording: Recording.Open(entry.Path, Options)))
            .ToArray();
        var complete = all.ToLookup(clip => Channels.All(clip.Recording.Has));
        if (!complete[true].Any())
        {
            throw new InvalidDataException(
                $"No recording in {ManifestPath} has {Wording.List(Channels)}; choose others with {Options.Names.Channels} " +
                $"({all[0].Entry.File} has {Wording.List(all[0].Recording.Channels.Select(channel => channel.Label))}).");
        }

        if (complete[false].Select(clip => clip.Entry.File).ToArray() is [_, ..] lacking)
        {
            run.Warn($"Left out for lack of a channel ({Wording.List(Channels, most: 4)}): {Wording.List(lacking, most: 3)}.");
        }

        var clips = complete[true].Select(clip => Prepare(clip.Entry, clip.Recording, run.Warn)).ToArray();
        var cuts = run.Map("Reading recordings", clips, clip => Cut(clip, measure, run.Cancellation));
        Labelled<T>[] windows = [.. cuts.SelectMany(cut => cut)];
        return windows.DistinctBy(window => window.IsSeizure).Count() == 2
            ? windows
            : throw new InvalidDataException(
                $"{ManifestPath} does not give {Wording.Number(Seconds)} s of both seizure and background; list recordings of each.");
    }

    private LabelledRecording Prepare(ManifestEntry entry, Recording recording, Action<string> warn)
    {
        var labels = entry.Label switch
        {
            ClipLabel.Seizure => new SeizureLabels([new Interval(0, double.MaxValue)], ManifestPath, []),
            ClipLabel.Background => new SeizureLabels([], ManifestPath, []),
            _ => SeizureLabels.Of(recording),
        };
        if (labels.Source is null)
        {
            warn($"{entry.File} has no label and no seizure annotation, and is taken as background.");
        }

        var selection = recording.Select(Channels);
        WindowReader.CheckRate(selection, HighestHertz);
        foreach (string warning in selection.Warnings.Concat(labels.Warnings))
        {
            warn($"{entry.File}: {warning}");
        }

        return new LabelledRecording(entry, selection, labels.Seizures);
    }

    private List<Labelled<T>> Cut<T>(LabelledRecording clip, Func<Window, T> measure, CancellationToken cancellation)
    {
        int stride = (int)Math.Ceiling(clip.Selection.Recording.RecordedSeconds / Seconds / MostBackgroundWindowsPerFile), passed = 0;
        List<Labelled<T>> windows = [];
        foreach (var window in WindowReader.Of(clip.Selection, (int)Math.Round(Seconds * clip.Selection.Rate)))
        {
            cancellation.ThrowIfCancellationRequested();
            double start = window.Start, end = start + Seconds;
            bool isSeizure = clip.Seizures.Any(seizure => seizure.Start <= start && end <= seizure.End);
            if (isSeizure || (!clip.Seizures.Any(seizure => seizure.Start < end && start < seizure.End) && passed++ % stride == 0))
            {
                windows.Add(new Labelled<T>(clip.Entry.Subject, clip.EpisodeAt(start), isSeizure, measure(window)));
            }
        }

        return windows;
    }

    private sealed record LabelledRecording(ManifestEntry Entry, Selection Selection, IReadOnlyList<Interval> Seizures)
    {
        /// <summary>Where the manifest names no episode, each seizure is one, with the background nearest to it.</summary>
        public string EpisodeAt(double time) => Entry.Episode.Length > 0 ? Entry.Episode : $"{Entry.File} {NearestSeizure(time)}";

        private int NearestSeizure(double time) =>
            Seizures.Index().DefaultIfEmpty().MinBy(seizure => Math.Max(seizure.Item.Start - time, time - seizure.Item.End)).Index;
    }
}
