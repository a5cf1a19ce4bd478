using System.Globalization;
using System.Text.RegularExpressions;
using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.BrainVision;

/// <summary>A BrainVision header or marker file: sections of <c>key=value</c> lines.</summary>
internal sealed partial class BrainVisionFile
{
    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _markers = [];

    public BrainVisionFile(string path)
    {
        Location = path;
        string section = "";
        foreach (string line in TextFile.ReadAllText(path).Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line is ['[', .. var name, ']'])
            {
                section = name.ToLowerInvariant();
            }
            else if (line is not [';', ..] && line.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value])
            {
                Add(section, key, value);
            }
        }
    }

    public string Location { get; }

    public IEnumerable<string[]> Markers => _markers.Select(Fields);

    [GeneratedRegex(@"\A\s*Brain.{0,2}Vision[^\n]*?(Header|Marker)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Title { get; }

    /// <summary>Empty when the file does not have the key.</summary>
    public string this[string key] => _values.GetValueOrDefault(key, "");

    /// <summary>"header" or "marker" for a file that begins as one of those, and otherwise empty.</summary>
    public static string KindOf(string path) => Title.Match(FileStart.Of(path)).Groups[1].Value.ToLowerInvariant();

    /// <summary>The format writes a comma inside a field as <c>\1</c>.</summary>
    public static string[] Fields(string value) => [.. value.Split(',').Select(field => field.Replace(@"\1", ",").Trim())];

    public static double? NumberIn(string? text) =>
        double.TryParse(text?.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) &&
            double.IsFinite(value)
            ? value
            : null;

    public InvalidDataException Fault(string key, string expected) => new(this[key].Length == 0
        ? $"{Location} does not give {key}; add it as {expected}."
        : $"{Location} gives {key} as {Quote(this[key])}; it must be {expected}.");

    /// <summary>
    /// The file that a key names. Renaming a recording's three files leaves the old names inside, so its namesake will do.
    /// </summary>
    public string? Companion(string key, string ending, List<string> warnings)
    {
        string full = Path.GetFullPath(Location), stem = Path.GetFileNameWithoutExtension(full);
        string name = this[key].Replace("$b", stem).Split('/', '\\')[^1];
        string named = Path.Join(Path.GetDirectoryName(full), name);
        if (File.Exists(named))
        {
            return named;
        }

        string namesake = Path.ChangeExtension(full, ending);
        if (name.Length > 0 && File.Exists(namesake))
        {
            warnings.Add($"The header names {name}, which does not exist, so {stem}{ending} is read.");
        }

        return File.Exists(namesake) ? namesake : null;
    }

    // Other sections reuse the channels' keys, and the comment holds anything.
    private void Add(string section, string key, string value)
    {
        if (section == "marker infos")
        {
            _markers.Add(_markers.Count < FileLimits.Annotations
                ? value
                : throw FileLimits.Exceeded(Location, $"{FileLimits.Annotations} annotations"));
        }
        else if (section is "common infos" or "binary infos" or "ascii infos" or "channel infos")
        {
            _values.TryAdd(key, value);
        }
    }
}
