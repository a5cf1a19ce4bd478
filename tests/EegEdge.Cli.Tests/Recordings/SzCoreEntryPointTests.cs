using System.Diagnostics;
using EegEdge.Recordings.Labels;

namespace EegEdge.Cli.Tests.Recordings;

/// <summary>Runs the container's script with the built tool on the path, as the image has it. Docker itself is not involved.</summary>
public sealed class SzCoreEntryPointTests : IDisposable
{
    private const string Input = "sub-01/ses 01/sub-01_run-00_eeg.edf";
    private const string Output = "sub-01/ses 01/sub-01_run-00_events.tsv";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void A_recording_against_the_common_average_gives_an_event_file_in_a_new_folder()
    {
        string[] labels = [.. "Fp1 F3 C3 P3 O1 F7 T3 T5 Fz Cz Pz Fp2 F4 C4 P4 O2 F8 T4 T6".Split(' ').Select(site => $"{site}-Avg")];
        var random = new Random(1);
        float[][] noise = [.. labels.Select(_ => Enumerable.Range(0, 20 * 256).Select(_ => 20 * random.NextSingle()).ToArray())];
        EdfFile.Write(_folder.PathOf($"data/{Input}"), labels, 256, noise);

        var (exitCode, error) = Run(Input);

        Assert.True(exitCode == 0, error);
        Assert.Equal(
            "onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration",
            File.ReadLines(_folder.PathOf($"output/{Output}")).First());
        Assert.Equal(20, EventFile.Read(_folder.PathOf($"output/{Output}")).RecordingDuration);
    }

    [UnixFact]
    public void A_recording_that_is_missing_or_not_named_fails_and_is_not_called_seizure_free()
    {
        Assert.Contains("Set INPUT", Run("").Error);
        Assert.Equal(1, Run(Input).ExitCode);
        Assert.False(File.Exists(_folder.PathOf($"output/{Output}")));
    }

    private (int ExitCode, string Error) Run(string input)
    {
        var start = new ProcessStartInfo("sh", [Repository.PathOf("szcore/detect.sh"), _folder.PathOf("data"), _folder.PathOf("output")])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["INPUT"] = input,
                ["OUTPUT"] = Output,
                ["PATH"] = $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}",

                // The tool's launcher looks here for the runtime that runs these tests.
                ["DOTNET_ROOT"] = Path.GetFullPath("../../..", Path.GetDirectoryName(typeof(object).Assembly.Location)),
            },
        };
        using var process = Process.Start(start);
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, error.Result);
    }
}
