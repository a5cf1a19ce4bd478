using System.Globalization;

namespace EegEdge.Cli.Tests;

/// <summary>Small synthetic data for the studies: background is noise, and a seizure adds a large 5 Hz rhythm to it.</summary>
public sealed class StudyData : IDisposable
{
    private readonly Random _random = new(1);

    public StudyData()
    {
        foreach (char set in "ZONFS")
        {
            Directory.CreateDirectory(Folder.PathOf($"bonn/{set}"));
            for (int number = 1; number <= 5; number++)
            {
                var samples = Signal(4097, 173.61, isSeizure: set == 'S')
                    .Select(sample => sample.ToString("F0", CultureInfo.InvariantCulture));
                File.WriteAllLines(Folder.PathOf($"bonn/{set}/{set}00{number}.txt"), samples);
            }
        }

        List<string> rows = ["file,subject,label,episode"];
        for (int clip = 0; clip < 8; clip++)
        {
            bool isSeizure = clip % 2 == 0;
            float[][] signals = [Signal(20 * 256, 256, isSeizure), Signal(20 * 256, 256, isSeizure)];
            EdfFile.Write(Folder.PathOf($"{clip}.edf"), ["P3-O1", "P4-O2"], 256, signals);
            rows.Add($"{clip}.edf,{(clip < 4 ? "p1" : "=p2")},{(isSeizure ? "seizure" : "background")},{clip / 2}");
        }

        File.WriteAllLines(Manifest, rows);
    }

    public TempFolder Folder { get; } = new();

    public string Bonn => Folder.PathOf("bonn");

    public string Manifest => Folder.PathOf("manifest.csv");

    public void Dispose() => Folder.Dispose();

    private float[] Signal(int count, double rate, bool isSeizure) =>
        [.. Enumerable.Range(0, count)
            .Select(i => (float)((20 * (_random.NextDouble() - 0.5)) + (isSeizure ? 300 * double.SinPi(10 * i / rate) : 0)))];
}
