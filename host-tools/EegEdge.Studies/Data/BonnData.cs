using System.IO.Compression;
using System.Text.RegularExpressions;

namespace EegEdge.Studies.Data;

/// <summary>The Bonn sets, from a folder or a zip file, under the publisher's letters (Z, O, N, F, S) or the papers' (A to E).</summary>
public sealed partial class BonnData
{
    public const string AllSets = "ABCDE";
    public const char SeizureSet = 'E';

    private const string PublishedSets = "ZONFS";
    private const int PublishedSegments = 100;
    private const int FewestSegments = 5;
    private const int DeepestFolder = 3;
    private const int LargestInnerZipBytes = 64 << 20;

    private readonly string _root;
    private readonly Dictionary<char, SortedDictionary<string, double[]>> _sets;

    private BonnData(string root, string sets)
    {
        _root = root;
        _sets = sets.ToDictionary(set => set, _ => new SortedDictionary<string, double[]>(StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>The segments of a set from A to E, in the order of their file names.</summary>
    public double[][] this[char set] => [.. _sets[set].Values];

    /// <summary>Reads the wanted <paramref name="sets"/>, which must all be there.</summary>
    public static BonnData Load(string path, string sets, Action<string> warn)
    {
        var data = new BonnData(path, sets);
        if (Directory.Exists(path))
        {
            data.AddFolder();
        }
        else if (File.Exists(path))
        {
            data.AddZip(File.OpenRead(path), "");
        }
        else
        {
            throw new DirectoryNotFoundException($"{path} does not exist; give the folder or zip file that holds the Bonn sets.");
        }

        foreach (var (set, segments) in data._sets)
        {
            string found = $"{path} has {segments.Count} segments of Bonn set {set} ({PublishedSets[set - 'A']})";
            if (segments.Count < FewestSegments)
            {
                throw new InvalidDataException(
                    $"{found} and the study needs {FewestSegments}; give the folder or zip that holds Z, O, N, F and S (or A to E).");
            }

            if (segments.Count != PublishedSegments)
            {
                warn($"{found}, where the published set has {PublishedSegments}.");
            }
        }

        return data;
    }

    /// <summary>The files in a folder that may hold segments; none if the path is no folder.</summary>
    public static IEnumerable<string> FilesOf(string path) => Directory.Exists(path)
        ? Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder })
            .Where(file => IsZip(file) || SegmentName().IsMatch(Path.GetFileName(file)))
            .Order(StringComparer.Ordinal)
        : [];

    private static bool IsZip(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    private void AddFolder()
    {
        foreach (string file in FilesOf(_root))
        {
            Add(Path.GetRelativePath(_root, file), () => File.OpenRead(file), new FileInfo(file).Length, zipDepth: 0);
        }
    }

    private void AddZip(Stream stream, string name, int zipDepth = 1)
    {
        using (stream)
        {
            using var archive = OpenZip(stream, name);
            foreach (var entry in archive.Entries)
            {
                Add(Path.Join(name, entry.FullName), entry.Open, entry.Length, zipDepth);
            }
        }
    }

    private ZipArchive OpenZip(Stream stream, string name)
    {
        try
        {
            return new ZipArchive(stream);
        }
        catch (InvalidDataException)
        {
            throw new InvalidDataException(
                $"{Path.Join(_root, name)} is not a whole zip file; give the Bonn sets as a folder or a sound zip.");
        }
    }

    private void Add(string name, Func<Stream> open, long bytes, int zipDepth)
    {
        string[] parts = name.Split('/', '\\');
        if (parts[^1].StartsWith('.'))
        {
            return;
        }

        // The publisher zips each set, and people zip those zips.
        if (IsZip(name) && zipDepth < 2 && bytes <= LargestInnerZipBytes)
        {
            AddZip(open(), name, zipDepth + 1);
        }
        else if (SegmentName().IsMatch(parts[^1]) && _sets.TryGetValue(SetOf(parts), out var segments))
        {
            // A set that is there both zipped and unzipped counts once.
            segments[parts[^1]] = Read(Path.Join(_root, name), open, bytes);
        }
    }

    /// <summary>The set that the nearest folder or zip file is named after, or else that the file's own name begins with.</summary>
    private static char SetOf(string[] parts)
    {
        var folder = parts[..^1].Select(part => SetName().Match(part)).LastOrDefault(match => match.Success);
        char letter = char.ToUpperInvariant(folder?.Groups[1].Value[0] ?? parts[^1][0]);
        return PublishedSets.IndexOf(letter) is >= 0 and var index ? AllSets[index] : letter;
    }

    private static double[] Read(string path, Func<Stream> open, long bytes)
    {
        string problem = "it is far too large";
        double[]? samples = bytes <= BonnFile.LargestBytes ? BonnFile.Parse(open(), out problem) : null;
        return BonnFile.IsSegment(samples)
            ? samples
            : throw new InvalidDataException(
                $"{path} is not a Bonn segment of {BonnFile.Samples} samples, one a line: " +
                $"{(samples is null ? problem : $"it has {samples.Length}")}; replace or remove it.");
    }

    [GeneratedRegex(@"^[a-z]?[ _-]?\d+\.txt$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SegmentName();

    [GeneratedRegex(@"^(?:set[ _-]?)?([a-ezonfs])(?:\.zip)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SetName();
}
