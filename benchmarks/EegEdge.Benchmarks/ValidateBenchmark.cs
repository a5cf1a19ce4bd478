using System.Diagnostics;
using EegEdge.Recordings;

namespace EegEdge.Benchmarks;

/// <summary>
/// The peak memory of <c>eegedge validate --split subject</c> on 1,000 synthetic hours: 20 subjects with 50 files of an hour each,
/// every fifth of which has a seizure. The files are symbolic links to two recordings, so that they take little disk.
/// </summary>
internal static class ValidateBenchmark
{
    private const double TargetMegabytes = 1000;
    private const int Hours = 1000;
    private const int HoursPerSubject = 50;
    private const int Rate = 250;
    private const int Onset = 1800;
    private const int SeizureSeconds = 60;

    public static int Run()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            string tool = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "eegedge.exe" : "eegedge");
            var watch = Stopwatch.StartNew();
            using var process = Process.Start(tool, ["validate", WriteDataSet(folder.FullName), "--split", "subject"]);
            double megabytes = PeakBytesOf(process) / 1e6;
            Console.WriteLine($"{Hours} h in {watch.Elapsed.TotalSeconds:F0} s and {megabytes:F0} MB (target: under {TargetMegabytes} MB)");
            return process.ExitCode == 0 && megabytes < TargetMegabytes ? 0 : 1;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>A process that has ended has no peak to ask for, so it is asked until then.</summary>
    private static long PeakBytesOf(Process process)
    {
        long peak = 0;
        try
        {
            while (!process.WaitForExit(TimeSpan.FromMilliseconds(50)))
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the two calls.
        }

        return peak;
    }

    private static string WriteDataSet(string folder)
    {
        string quiet = WriteHour(folder, hasSeizure: false), withSeizure = WriteHour(folder, hasSeizure: true);
        List<string> rows = ["file,subject,label"];
        for (int hour = 0; hour < Hours; hour++)
        {
            bool hasSeizure = hour % 5 == 0;
            File.CreateSymbolicLink(Path.Combine(folder, $"{hour}.edf"), hasSeizure ? withSeizure : quiet);
            rows.Add($"{hour}.edf,s{hour / HoursPerSubject},{(hasSeizure ? "" : "background")}");
        }

        string manifest = Path.Combine(folder, "manifest.csv");
        File.WriteAllLines(manifest, rows);
        return manifest;
    }

    /// <summary>Brown noise, and a 4 Hz rhythm for the seizure.</summary>
    private static string WriteHour(string folder, bool hasSeizure)
    {
        string[] labels = ["F7-T7", "T7-P7", "F8-T8", "T8-P8"];
        var random = new Random(1);
        float[][] signals = Array.ConvertAll(labels, _ =>
        {
            double noise = 0;
            return Enumerable.Range(0, 3600 * Rate).Select(i =>
            {
                noise = (0.95 * noise) + (20 * (random.NextDouble() - 0.5));
                bool isSeizure = hasSeizure && i / Rate is >= Onset and < Onset + SeizureSeconds;
                return (float)(noise + (isSeizure ? 120 * Math.Sin(Math.Tau * 4 * i / Rate) : 0));
            }).ToArray();
        });
        string path = Path.Combine(folder, hasSeizure ? "seizure.edf" : "quiet.edf");
        RecordingWriter.Write(path, labels, Rate, signals, hasSeizure ? [new Annotation(Onset, SeizureSeconds, "seizure")] : []);
        return path;
    }
}
