using EegEdge.Recordings;

namespace EegEdge.Cli.Tests.Training;

public sealed record Rhythm(double Hertz, double Microvolts);

/// <summary>Three synthetic people, a, b and c, each with three episodes of a seizure clip and a background clip.</summary>
public sealed class SyntheticClips : IDisposable
{
    public const int Rate = 128;

    private int _files;

    public SyntheticClips()
    {
        foreach (string subject in new[] { "a", "b", "c" })
        {
            for (int episode = 1; episode <= 3; episode++)
            {
                Rows.Add($"{Record($"{subject}{episode}-sz.edf", 20, (0, 20))},{subject},seizure,{episode},ictal");
                Rows.Add($"{Record($"{subject}{episode}-bg.edf", 30)},{subject},background,{episode},rest");
            }
        }

        Everyone = Manifest(Rows);
    }

    public TempFolder Folder { get; } = new();

    public List<string> Rows { get; } = [];

    public string Everyone { get; }

    /// <summary>A model trained on everyone.</summary>
    public string General => field ??= Train(Everyone);

    public string NewPath(string extension) => Folder.PathOf($"file{Interlocked.Increment(ref _files)}.{extension}");

    public string Manifest(params IEnumerable<string> rows)
    {
        string path = NewPath("csv");
        File.WriteAllLines(path, rows.Prepend("file,subject,label,episode,kind,source"));
        return path;
    }

    /// <summary>Writes brown noise with a rhythm during each seizure, which is also annotated. Each name gives its own signals.</summary>
    public string Record(string name, int seconds, params (int Start, int End)[] seizures) => Record(name, seconds, null, seizures);

    /// <param name="rhythm">Null for one drawn from the name.</param>
    public string Record(string name, int seconds, Rhythm rhythm, params (int Start, int End)[] seizures)
    {
        var random = new Random(name.Aggregate(0, (hash, letter) => (hash * 31) + letter));
        var (hertz, size) = rhythm ?? new(4 + (2 * random.NextDouble()), 120 + (80 * random.NextDouble()));
        float[][] signals = Array.ConvertAll(SyntheticModel.Temporal, _ =>
        {
            double noise = 0;
            return Enumerable.Range(0, seconds * Rate).Select(i =>
            {
                noise = (0.92 * noise) + (25 * (random.NextDouble() - 0.5));
                bool isSeizure = seizures.Any(seizure => i >= seizure.Start * Rate && i < seizure.End * Rate);
                return (float)(noise + (isSeizure ? size * Math.Sin(2 * Math.PI * hertz * i / Rate) : 0));
            }).ToArray();
        });
        var notes = seizures.Select(seizure => new Annotation(seizure.Start, seizure.End - seizure.Start, "seizure"));
        EdfFile.Write(Folder.PathOf(name), SyntheticModel.Temporal, Rate, signals, notes);
        return name;
    }

    public string Train(string manifest, params string[] options)
    {
        string model = NewPath("eegm");
        Tool.Run(["train", manifest, "--out", model, "--json", .. options]).Json();
        return model;
    }

    public void Dispose() => Folder.Dispose();
}
