using System.Text.Json;

namespace EegEdge.Devices.Flashing;

/// <summary>Carries out a <see cref="FlashPlan"/>, and stops at the first step that the device cannot do without.</summary>
public sealed class Flasher(Nanoff nanoff, Action<string> progress, Action<string> warn)
{
    public static string OnDevice(string fileName) => $@"I:\{fileName}";

    public async Task RunAsync(FlashPlan plan, CancellationToken cancellation)
    {
        DeploymentImage.Check(plan.Image);

        // The settings hold the passkey. Only this user can read the folder, and it goes whatever happens.
        var folder = Directory.CreateTempSubdirectory("eegedge-flash-");
        try
        {
            StageFiles(plan, folder.FullName);
            StageWifiSetting(plan, folder.FullName);
            foreach (var step in plan.Steps(folder.FullName))
            {
                await RunAsync(step, plan.Port, cancellation);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>In nanoff's list, a file without a source is deleted.</summary>
    private static void StageFiles(FlashPlan plan, string folder)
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

        File.WriteAllText(Path.Combine(folder, FlashPlan.FileListName), JsonSerializer.Serialize(new { serialport = plan.Port, files }));
    }

    /// <summary>The runtime starts Wi-Fi at every boot unless its stored configuration says not to.</summary>
    private static void StageWifiSetting(FlashPlan plan, string folder) => File.WriteAllText(
        Path.Combine(folder, FlashPlan.WifiSettingName),
        JsonSerializer.Serialize(new { serialport = plan.Port, WirelessClient = new { Ssid = "", ConfigurationOption = "Disable" } }));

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

        if (exitCode == 0 && !hasFailedFile)
        {
            return;
        }

        string code = exitCode == 0 ? "" : $" (exit code {exitCode})";
        string failure = $"nanoff could not write the {step.Name} through {port}{code}; {step.Advice}.";
        if (step.IsEssential)
        {
            throw new IOException(failure);
        }

        warn(failure);
    }
}
