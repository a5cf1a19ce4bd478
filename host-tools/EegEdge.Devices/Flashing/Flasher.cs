using System.Text.Json;
using EegEdge.IO;

namespace EegEdge.Devices.Flashing;

/// <summary>Carries out a <see cref="FlashPlan"/>, and stops at the first step that fails.</summary>
internal sealed class Flasher(Nanoff nanoff, Action<string> progress)
{
    public const string FileListName = "files.json";

    public static string OnDevice(string fileName) => $@"I:\{fileName}";

    public async Task RunAsync(FlashPlan plan, CancellationToken cancellation)
    {
        CheckImage(plan.Image);

        // The settings hold the passkey. Only this user can read the folder, and it goes whatever happens.
        var folder = Directory.CreateTempSubdirectory("eegedge-flash-");
        try
        {
            foreach (var step in plan.Steps(Stage(plan, folder.FullName)))
            {
                await RunAsync(step, plan.Port, cancellation);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>An image is .pe files end to end, and nanoff would write any other file just as readily.</summary>
    private static void CheckImage(string path)
    {
        var magic = "NFMRK"u8;
        Span<byte> start = stackalloc byte[magic.Length];
        using var image = InputFile.Open(path);
        image.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!start.SequenceEqual(magic))
        {
            throw new InvalidDataException(
                $"{path} is no nanoFramework deployment image; give the .bin file that docs/building-firmware.md builds.");
        }
    }

    /// <returns>The path of nanoff's list of the files, in which one without a source is deleted.</returns>
    private static string Stage(FlashPlan plan, string folder)
    {
        var files = new List<Dictionary<string, string>>();
        foreach (var file in plan.Files)
        {
            files.Add(new() { ["DestinationFilePath"] = OnDevice(file.Name) });
            if (file.Content is not null)
            {
                File.WriteAllBytes(files[^1]["SourceFilePath"] = Path.Combine(folder, file.Name), file.Content);
            }
        }

        string list = Path.Combine(folder, FileListName);
        File.WriteAllText(list, JsonSerializer.Serialize(new { serialport = plan.Port, files }));
        return list;
    }

    private async Task RunAsync(FlashStep step, string port, CancellationToken cancellation)
    {
        progress($"Writing the {step.Name}...");
        bool hasFailedFile = false;
        int exitCode = await nanoff.RunAsync(
            step.Arguments,
            line =>
            {
                // nanoff exits with 0 even when it could not write a file, and says so only in words.
                hasFailedFile |= line.Contains("deploying content file", StringComparison.Ordinal);
                progress($"  {line}");
            },
            cancellation);

        if (exitCode != 0 || hasFailedFile)
        {
            string code = exitCode == 0 ? "" : $" (exit code {exitCode})";
            throw new IOException($"nanoff could not write the {step.Name} through {port}{code}; {step.Advice}.");
        }
    }
}
