using EegEdge.IO;
using EegEdge.Recordings.Labels;
using EegEdge.Recordings.SampleTables;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Folders;

/// <summary>A folder as a data set: BIDS, CHB-MIT, Siena, TUH, or any folder of recordings.</summary>
internal static class RecordingFolder
{
    private const string ManifestName = "manifest.csv";
    private const int MostFilesNamed = 3;

    /// <summary>Fewer rows than this are a list of something, and too short to analyse.</summary>
    private const int FewestSampleRows = 100;

    private enum Content
    {
        Other,
        Binary,
        Text,
        Unsupported,
    }

    /// <summary>
    /// The recordings person by person, and each person's in order of time. A manifest.csv in the folder replaces the search.
    /// </summary>
    public static IReadOnlyList<ManifestEntry> List(string folder, Action<string>? warn = null) =>
        Find(folder, warn) is { Count: > 0 } entries
            ? entries
            : throw new InvalidDataException($"{folder} holds no recordings; give a folder with EDF, BDF, BrainVision or text recordings.");

    /// <summary>Like <see cref="List"/>, but a folder may hold none.</summary>
    public static IReadOnlyList<ManifestEntry> Find(string folder, Action<string>? warn)
    {
        if (HasManifest(folder))
        {
            return Manifest.Read(Path.Combine(folder, ManifestName), warn);
        }

        var people = RecordingsIn(folder, warn)
            .Select(file => (File: file, From: Provenance.Of(folder, file)))
            .GroupBy(found => (found.From.Source, PersonName.Key(found.From.Subject)));
        var entries = new List<ManifestEntry>();
        foreach (var person in people)
        {
            var from = person.First().From;
            entries.AddRange(TimeOrder.Of([.. person.Select(found => EntryOf(folder, found.File, from))], from.Layout));
        }

        return entries;
    }

    public static bool HasManifest(string folder) => File.Exists(Path.Combine(folder, ManifestName));

    /// <summary>Where a recording's detections go in a tree that mirrors the data set's. It never leads out of that tree.</summary>
    /// <param name="file">An entry's <see cref="ManifestEntry.File"/>.</param>
    public static string EventsNameOf(string file) => $"{StemOf(file)}_events.tsv";

    /// <summary>What a recording's path has in common with those of its labels and its detections.</summary>
    public static string StemOf(string file) =>
        LabelFiles.StemOf(string.Join('/', file.Split('/', '\\').Where(part => part is not ("" or "." or ".." or [_, ':']))));

    private static ManifestEntry EntryOf(string folder, string file, Provenance from) =>
        new(file, Path.GetFullPath(Path.Combine(folder, file)), from.Subject, ClipLabel.FromAnnotations, "", "")
        {
            Source = from.Source,
            IsDiscovered = true,
        };

    private static List<string> RecordingsIn(string folder, Action<string>? warn)
    {
        var files = FolderTree.Files(folder, warn);
        var byContent = files.ToLookup(file => ContentOf(folder, file));

        var texts = byContent[Content.Text].ToLookup(file => HoldsSamples(Path.Combine(folder, file)));

        // A published data set comes with licences, checksums and notes, which no one expects to be analysed.
        bool isPublished = byContent[Content.Binary].Any(file => Provenance.Of(folder, file).Layout != FolderLayout.Plain);

        // A recording that was converted lies there twice, and would count twice.
        var forms = byContent[Content.Binary].Concat(texts[true]).GroupBy(StemOf).ToList();
        Report(warn, [.. forms.SelectMany(same => same.Skip(1))], "with the name of another recording");
        Report(warn, isPublished ? [] : [.. texts[false]], "with no table of samples");
        Report(warn, [.. byContent[Content.Unsupported]], "in a format that is not read (export as EDF)");

        var chosen = forms.Select(same => same.First()).ToHashSet();
        return files.FindAll(chosen.Contains);
    }

    private static Content ContentOf(string folder, string file)
    {
        string name = Path.GetFileName(file).ToLowerInvariant();
        if (IsPartOfLayout(Provenance.Of(folder, file).Layout, file) || LabelFiles.IsCollection(name) ||
            LabelFiles.StemLabelledBy(name) is not null)
        {
            return Content.Other;
        }

        return Path.GetExtension(name) switch
        {
            ".edf" or ".bdf" or ".vhdr" => Content.Binary,
            ".csv" or ".tsv" or ".txt" => Content.Text,
            ".set" or ".fif" or ".gdf" or ".xdf" or ".cnt" or ".nwb" or ".mat" or ".trc" => Content.Unsupported,
            ".gz" or ".zip" when name.Contains(".edf.") => Content.Unsupported,
            _ => Content.Other,
        };
    }

    /// <summary>What BIDS and TUH keep beside their EEG: other sensors' recordings, and tables about people and channels.</summary>
    private static bool IsPartOfLayout(FolderLayout layout, string file)
    {
        string suffix = Path.GetFileNameWithoutExtension(file).Split('_')[^1];
        return layout switch
        {
            FolderLayout.Bids => suffix is "ecg" or "emg" or "mov" or "motion" or "physio" || Path.GetExtension(file) == ".tsv",
            FolderLayout.Tuh => Path.GetExtension(file) is ".csv" or ".txt",
            _ => suffix == "participants" || file.Split('/').Any(part => part is "DOCS" or "_DOCS" or "phenotype"),
        };
    }

    private static bool HoldsSamples(string path)
    {
        try
        {
            // A pipe has no length, and opening it would wait for a writer.
            if (FileStart.Of(path) is var start && (start.Length == 0 || FileStart.IsListOfFilesOrEvents(start)))
            {
                return false;
            }

            using var file = new FileWindow(path);
            return new TableHead(file).Rows.Count >= FewestSampleRows;
        }
        catch (Exception unreadable) when (unreadable is IOException or InvalidDataException)
        {
            return false;
        }
    }

    private static void Report(Action<string>? warn, string[] files, string reason)
    {
        if (files.Length > 0)
        {
            warn?.Invoke($"Skipped {Count(files.Length, "file")} {reason}: {Wording.List(files, MostFilesNamed)}.");
        }
    }
}
