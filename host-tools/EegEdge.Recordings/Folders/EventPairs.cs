using EegEdge.IO;
using EegEdge.Recordings.Labels;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Folders;

/// <summary>Pairs a data set's recordings with the event files of a tree that mirrors it.</summary>
internal static class EventPairs
{
    public static List<EventPair> Of(string truthFolder, string detectionsFolder, Action<string> warn)
    {
        var labels = EventFilesIn(truthFolder, LabelFiles.StemLabelledBy, warn);
        var detections = EventFilesIn(detectionsFolder, StemOfDetections, warn);
        var recordings = RecordingFolder.Find(truthFolder, labels.Count == 0 ? warn : null);
        var stems = recordings.Select(entry => RecordingFolder.StemOf(entry.File)).ToHashSet();

        // The detections may lie inside the data set's folder, and are no labels. A manifest lists all that is wanted.
        var detected = detections.Values.Select(OutputPath.Resolve).ToHashSet();
        bool isSameFolder = OutputPath.AreSame(truthFolder, detectionsFolder), hasManifest = RecordingFolder.HasManifest(truthFolder);
        var labelsAlone = labels.Keys
            .Where(stem => !hasManifest && !stems.Contains(stem) && (isSameFolder || !detected.Contains(OutputPath.Resolve(labels[stem]))))
            .ToList();

        // A tool may write all its files into one folder. Then a name pairs them, if no other recording shares it.
        var stemsOfName = stems.Concat(labelsAlone).ToLookup(Path.GetFileName);
        string? Take(string stem) => detections.Remove(stem, out string? file) ||
            (stemsOfName[Path.GetFileName(stem)].Count() == 1 && detections.Remove(Path.GetFileName(stem), out file)) ? file : null;

        List<EventPair> pairs =
        [
            .. from entry in recordings
               let stem = RecordingFolder.StemOf(entry.File)
               select new EventPair(entry.File, entry.Subject, entry, labels.GetValueOrDefault(stem), Take(stem)),
            .. from stem in labelsAlone
               let name = Path.GetRelativePath(truthFolder, labels[stem]).Replace('\\', '/')
               select new EventPair(name, Provenance.Of(truthFolder, name).Subject, null, labels[stem], Take(stem)),
        ];
        if (pairs.TrueForAll(pair => pair.Detections is null))
        {
            throw new InvalidDataException(pairs.Count == 0
                ? $"{truthFolder} holds no recordings and no event files; give the data set's folder."
                : $"{detectionsFolder} has no event file for any recording of {truthFolder}; " +
                    $"mirror that tree, with names such as {stems.Concat(labelsAlone).First()}_events.tsv.");
        }

        if (detections.Count > 0)
        {
            warn($"Not scored, for lack of a recording or labels: {Count(detections.Count, "event file")}, {List(detections.Values, 3)}.");
        }

        return pairs;
    }

    private static string? StemOfDetections(string file) =>
        LabelFiles.StemLabelledBy(file) ??
            (file.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) && !IsBidsTable(file) ? LabelFiles.StemOf(file) : null);

    private static bool IsBidsTable(string file) =>
        Path.GetFileNameWithoutExtension(file).Split('_')[^1] is "participants" or "sessions" or "scans" or "channels" or "electrodes";

    /// <summary>By the stem of the recording that each belongs to.</summary>
    private static Dictionary<string, string> EventFilesIn(string folder, Func<string, string?> stemOf, Action<string> warn) =>
        FolderTree.Files(folder, warn)
            .Where(file => stemOf(file) is not null)
            .OrderBy(file => LabelFiles.StemLabelledBy(file) is null)
            .DistinctBy(stemOf)
            .ToDictionary(file => stemOf(file)!, file => Path.Combine(folder, file));
}
