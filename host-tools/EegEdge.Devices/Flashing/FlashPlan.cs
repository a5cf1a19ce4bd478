using EegEdge.Devices.Boards;

namespace EegEdge.Devices.Flashing;

/// <summary>One run of nanoff.</summary>
/// <param name="Advice">What to try if it fails.</param>
public sealed record FlashStep(string Name, string Advice, params string[] Arguments)
{
    /// <summary>Whether the device is of no use without it.</summary>
    public bool IsEssential { get; init; } = true;
}

/// <summary>Everything that flashing puts on one board, and the nanoff calls that do it.</summary>
/// <param name="Image">The path of the application's deployment image.</param>
/// <param name="Files">The settings and the model, as the firmware stores them.</param>
public sealed record FlashPlan(BoardProfile Board, string Port, string Image, IReadOnlyList<DeviceFile> Files)
{
    /// <summary>The image's native checksums and the profiles' addresses suit the 1.17.0 builds, and perhaps no newer one.</summary>
    public const string PinnedRuntimeVersion = "1.17.0.339";

    public const string FileListName = "files.json";
    public const string WifiSettingName = "wifi-off.json";

    private const string BootAdvice = "check the port and the cable, or hold the board's BOOT button while it connects";

    public bool SkipRuntime { get; init; }

    public string RuntimeVersion { get; init; } = PinnedRuntimeVersion;

    /// <summary>Whether to erase the whole flash first, the event log and the Bluetooth pairings with it.</summary>
    public bool Erase { get; init; }

    /// <param name="folder">Where <see cref="FileListName"/> and <see cref="WifiSettingName"/> are.</param>
    public IEnumerable<FlashStep> Steps(string folder)
    {
        string[] device = ["--target", Board.Target, "--serialport", Port];
        if (!SkipRuntime)
        {
            // At normal verbosity this step moves the cursor up a row, which fails on a pipe. The file step must stay at
            // normal, because it hides some of its errors below that.
            string[] erase = Erase ? ["--masserase"] : [];
            yield return new("runtime", BootAdvice, ["--update", .. device, "--fwversion", RuntimeVersion, .. erase, "-v", "m"]);
        }

        // Without --address, nanoff writes to a fixed one that lies inside the original ESP32's runtime.
        yield return new(
            "application", BootAdvice, ["--deploy", .. device, "--image", Image, "--address", $"0x{Board.DeployAddress:X}"]);
        yield return new(
            "model and settings",
            "reset the board and flash again with --skip-runtime",
            ["--filedeployment", Path.Combine(folder, FileListName)]);
        yield return new(
            "setting that turns Wi-Fi off",
            "the device will work, but its battery will not last as long until you flash again",
            ["--networkdeployment", Path.Combine(folder, WifiSettingName)])
        {
            IsEssential = false,
        };
    }
}
