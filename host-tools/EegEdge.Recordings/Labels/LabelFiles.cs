using System.IO.Enumeration;

namespace EegEdge.Recordings.Labels;

/// <summary>The files beside a recording that label it, or may. Names match in any letter case.</summary>
internal sealed class LabelFiles
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const string SummaryEnding = "-summary.txt";
    private const string SeizureListBeginning = "Seizures-list";

    private static readonly string[] EventEndings = ["_events.tsv", "_events.csv", ".csv_bi", ".tse_bi", ".tse"];

    /// <summary>What stands between a recording's name and the end of a file's that holds labels in some other form.</summary>
    private static readonly HashSet<string> LabelWords = new(StringComparer.OrdinalIgnoreCase)
    {
        "event", "events", "evt", "annotation", "annotations", "annot", "ann", "atr", "label", "labels", "lbl", "lbl_bi", "seizure",
        "seizures", "seiz", "a1",
    };

    private readonly string _folder;
    private readonly string _name;
    private readonly string[] _stems;
    private readonly string[] _neighbours;

    public LabelFiles(string recordingPath)
    {
        (_folder, _name) = (Path.GetDirectoryName(recordingPath) ?? "", Path.GetFileName(recordingPath));
        string stem = StemOf(_name);
        _stems = [stem, Path.GetFileNameWithoutExtension(_name), _name];
        _neighbours = List(_folder, (ref entry) => entry.FileName.StartsWith(stem, AnyCase) || IsCollection(entry.FileName));
    }

    /// <summary>A table of this recording's events: BIDS, SzCORE or TUH.</summary>
    public string? Events =>
        EventEndings.SelectMany(Named).FirstOrDefault() ?? Named(".csv").FirstOrDefault(TuhLabels.Recognises);

    /// <summary>CHB-MIT summaries in the recording's folder, or in a folder <c>summaries</c> in or beside that.</summary>
    public IEnumerable<string> Summaries =>
        _neighbours.Where(name => name.EndsWith(SummaryEnding, AnyCase)).Select(PathOf)
            .Concat(SummariesIn(PathOf("summaries")))
            .Concat(SummariesIn(PathOf(Path.Combine("..", "summaries"))));

    public IEnumerable<string> SeizureLists =>
        _neighbours.Where(name => name.StartsWith(SeizureListBeginning, AnyCase) && name.EndsWith(".txt", AnyCase)).Select(PathOf);

    /// <summary>Files such as <c>NAME.edf.seizures</c> and <c>NAME_annotations.xlsx</c>, whose names say that they hold labels.</summary>
    public IEnumerable<string> Others =>
        _neighbours.Where(name => name != _name && _stems.Any(stem => IsLabelName(name, stem))).Select(PathOf);

    /// <summary>A table that shares the recording's name. It is as likely to hold detections as labels.</summary>
    public string? Namesake => Named(".tsv").FirstOrDefault();

    /// <summary>The path without its ending. BIDS pairs <c>sub-01_run-01_eeg.edf</c> with <c>sub-01_run-01_events.tsv</c>.</summary>
    public static string StemOf(string path)
    {
        string stem = Path.ChangeExtension(path, null);
        return stem.EndsWith("_eeg", AnyCase) || stem.EndsWith("_ieeg", AnyCase) ? stem[..stem.LastIndexOf('_')] : stem;
    }

    /// <summary>The stem of the recording that an events file belongs to; null for any other file.</summary>
    public static string? StemLabelledBy(string path) =>
        Array.Find(EventEndings, ending => path.EndsWith(ending, AnyCase)) is { } found ? StemOf($"{path[..^found.Length]}.edf") : null;

    /// <summary>Whether the name is that of a file about several recordings.</summary>
    public static bool IsCollection(ReadOnlySpan<char> name) =>
        name.EndsWith(SummaryEnding, AnyCase) || name.StartsWith(SeizureListBeginning, AnyCase);

    private static bool IsLabelName(string name, string stem) =>
        name.StartsWith(stem, AnyCase) && name[stem.Length..] is ['.' or '_' or '-' or ' ', .. var rest] &&
        LabelWords.Contains(rest.Split('.')[0]) && Path.GetExtension(name) is not (".html" or ".png" or ".svg" or ".bak");

    private static IEnumerable<string> SummariesIn(string folder) =>
        List(folder, (ref entry) => entry.FileName.EndsWith(SummaryEnding, AnyCase))
            .Select(name => Path.GetFullPath(Path.Combine(folder, name)));

    private static string[] List(string folder, FileSystemEnumerable<string>.FindPredicate isWanted)
    {
        folder = folder.Length == 0 ? "." : folder;
        if (!Directory.Exists(folder))
        {
            return [];
        }

        // A name that begins with a dot is a system's own, such as the "._" twins that macOS leaves.
        var names = new FileSystemEnumerable<string>(folder, (ref entry) => entry.FileName.ToString(), new() { AttributesToSkip = 0 })
        {
            ShouldIncludePredicate = (ref entry) => isWanted(ref entry) && !entry.FileName.StartsWith("._") && !entry.IsDirectory,
        };
        return [.. names.Order(StringComparer.Ordinal)];
    }

    private IEnumerable<string> Named(string ending) =>
        from stem in _stems
        from name in _neighbours
        where name != _name && name.Equals(stem + ending, AnyCase)
        select PathOf(name);

    private string PathOf(string name) => Path.Combine(_folder, name);
}
