using System.Text;
using EegEdge.Recordings.Folders;
using EegEdge.Recordings.Text;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>A list of recordings, with the columns <c>file,subject,label,episode,kind,source</c>. Only the first is required.</summary>
public static class Manifest
{
    private static readonly string[] Columns = ["file", "subject", "label", "episode", "kind", "source"];

    /// <summary>Each subject's entries are in order of time, which for a manifest is the order of its rows.</summary>
    /// <param name="path">A manifest, or a folder of recordings.</param>
    /// <param name="excluded">Subjects to leave out.</param>
    public static IReadOnlyList<ManifestEntry> Read(string path, Action<string>? warn = null, IReadOnlyList<string>? excluded = null) =>
        SubjectFilter.Without(
            Directory.Exists(path) ? RecordingFolder.List(path, warn) : ReadTable(path, warn), entry => entry.Subject, excluded, warn);

    private static List<ManifestEntry> ReadTable(string path, Action<string>? warn)
    {
        var table = Table.Read(path, "file");

        // A misspelt subject or episode would put one person, or one seizure, on both sides of a split.
        string[] absent = Array.FindAll(Columns, column => column != "source" && table.IndexOf(column) < 0);
        string[] others =
            [.. table.Headings.Where((name, index) => name.Length > 0 && !Columns.Any(column => table.IndexOf(column) == index))];
        if (absent.Length > 0 && others.Length > 0)
        {
            string unread = List(others.Select(name => Quote(name)), 5);
            warn?.Invoke($"{path} has no column {List(absent)}, and {unread} is not read; rename it if that was meant.");
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var entries = new List<ManifestEntry>();
        var lineOfFile = new Dictionary<string, int>();
        Spellings subjects = new(), episodes = new(), kinds = new(), sources = new();
        foreach (var row in table.Rows)
        {
            string? file = Locate(folder, row["file"]);
            if (file is null && row.IsComment)
            {
                continue;
            }

            // A clip that is listed twice would count twice, and could stand on both sides of a split.
            if (!lineOfFile.TryAdd(file ?? throw NotFound(row, table.IsLegacy), row.Line))
            {
                throw row.Error($"lists {row["file"]} again after line {lineOfFile[file]}; keep one of the two");
            }

            string subject = subjects.Of(row["subject"]), episode = episodes.Of(row["episode"]), kind = kinds.Of(row["kind"]);
            entries.Add(new(row["file"], file, subject, LabelOf(row), episode, kind) { Source = sources.Of(row["source"]) });
        }

        return entries.Count > 0
            ? entries
            : throw new InvalidDataException($"{path} lists no recordings; add a row for each under its header.");
    }

    private static ClipLabel LabelOf(TableRow row) => row["label"].ToLowerInvariant() switch
    {
        "" or "n/a" => ClipLabel.FromAnnotations,
        "seizure" or "sz" => ClipLabel.Seizure,
        "background" or "bckg" => ClipLabel.Background,
        _ => throw row.Error($"has the label {Quote(row["label"])}; write seizure or background, or leave it empty to use the annotations"),
    };

    /// <summary>A manifest from Windows has backslashes, and one from macOS may spell accents as separate marks.</summary>
    private static string? Locate(string folder, string file)
    {
        if (file.Length == 0 || file.AsSpan().ContainsAny('\0', '\uFFFE', '\uFFFF'))
        {
            return null;
        }

        string slashed = file.Replace('\\', '/');
        string[] spellings = [file, slashed, slashed.Normalize(NormalizationForm.FormC), slashed.Normalize(NormalizationForm.FormD)];
        return spellings.Select(spelling => Path.GetFullPath(spelling, folder)).FirstOrDefault(File.Exists);
    }

    private static InvalidDataException NotFound(TableRow row, bool isLegacy) => row.Error(row["file"] switch
    {
        "" => "names no file; fill in its file column or remove the row",
        var file when isLegacy && !Ascii.IsValid(file) =>
            $"names {file}, which does not exist and may be misread because the manifest is not Unicode; save the manifest as UTF-8",
        var file => $"names {file}, which does not exist; give its path from the manifest's folder",
    });

    /// <summary>Keeps "Chb01" and "chb01" one name, as first written.</summary>
    private sealed class Spellings
    {
        private readonly Dictionary<string, string> _first = new() { [""] = "" };

        public string Of(string name) => _first.TryAdd(PersonName.Key(name), name) ? name : _first[PersonName.Key(name)];
    }
}
