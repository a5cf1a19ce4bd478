using System.Diagnostics;

namespace EegEdge.Benchmarks;

/// <summary>
/// <c>eegedge analyze --json</c> on a synthetic 12 h EDF against analyze.py, by the wall clock, best of three each.
/// Ours is a whole process, start-up included; Python is not charged for starting or for its imports.
/// </summary>
internal static class AnalyzeBenchmark
{
    private const double TargetSpeedUp = 7;
    private const double TargetMegabytes = 200;

    /// <param name="tool">The eegedge command to time; null for the one built beside this program.</param>
    public static int Run(string? tool)
    {
        tool ??= Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "eegedge.exe" : "eegedge");
        var folder = Directory.CreateTempSubdirectory();
        string recording = Path.Combine(folder.FullName, "synthetic.edf");
        try
        {
            Python.Run<Timing>("analyze.py", "write", recording);
            var runs = Enumerable.Range(0, 3)
                .Select(_ => (Ours: Analyze(tool, recording), Theirs: Python.Run<Timing>("analyze.py", "run", recording)))
                .ToList();
            double ours = runs.Min(run => run.Ours.Seconds), theirs = runs.Min(run => run.Theirs.Seconds);
            double megabytes = runs.Max(run => run.Ours.PeakBytes) / 1e6;
            Console.WriteLine($"12 h, 4 of 18 channels: EegEdge {ours:F2} s and {megabytes:F0} MB");
            Console.WriteLine($"MNE, SciPy and PyWavelets {theirs:F2} s");
            Console.WriteLine($"{theirs / ours:F1} times as fast (target {TargetSpeedUp}, in under {TargetMegabytes} MB)");
            return theirs / ours >= TargetSpeedUp && megabytes < TargetMegabytes ? 0 : 1;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static (double Seconds, long PeakBytes) Analyze(string tool, string recording)
    {
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(tool, ["analyze", recording, "--json"]) { RedirectStandardOutput = true })!;

        // A process that has ended has no peak to ask for. This one cannot end before its megabytes of output are taken.
        var output = process.StandardOutput.BaseStream;
        output.ReadExactly(new byte[1_000_000]);
        long peak = process.PeakWorkingSet64;
        output.CopyTo(Stream.Null);
        process.WaitForExit();
        return process.ExitCode == 0 ? (watch.Elapsed.TotalSeconds, peak) : throw new IOException("eegedge analyze failed.");
    }

    private sealed record Timing(double Seconds);
}
