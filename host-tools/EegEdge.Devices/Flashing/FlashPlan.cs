using EegEdge.Devices.Boards;

namespace EegEdge.Devices.Flashing;

/// <summary>One run of nanoff.</summary>
/// <param name="Advice">What to try if it fails.</param>
internal sealed record FlashStep(string Name, string Advice, params string[] Arguments);

/// <summary>Everything that flashing puts on one board, and the nanoff calls that do it.</summary>
/// <param name="Image">The path of the application's deployment image.</param>
/// <param name="Files">The settings and the model, as the firmware stores them.</param>
internal sealed record FlashPlan(BoardProfile Board, string Port, string Image, IReadOnlyList<DeviceFile> Files)
{
    private const string BootAdvice = "check the port and the cable, or hold the board's BOOT button while it connects";

    public bool SkipRuntime { get; init; }

    /// <summary>Null for the newest.</summary>
    public string? RuntimeVersion { get; init; }

    /// <summary>Whether to erase the whole flash first, the event log and the Bluetooth pairings with it.</summary>
    public bool Erase { get; init; }

    /// <param name="fileList">Where the list of <see cref="Files"/> is, in nanoff's format.</param>
    public IEnumerable<FlashStep> Steps(string fileList)
    {
        string[] device = ["--target", Board.Target, "--serialport", Port];
        if (!SkipRuntime)
        {
            string[] version = RuntimeVersion is null ? [] : ["--fwversion", RuntimeVersion];
            string[] erase = Erase ? ["--masserase"] : [];
            yield return new("runtime", BootAdvice, ["--update", .. device, .. version, .. erase]);
        }

        // Without --address, nanoff writes to a fixed one that lies inside the original ESP32's runtime.
        yield return new(
            "application", BootAdvice, ["--deploy", .. device, "--image", Image, "--address", $"0x{Board.DeployAddress:X}"]);
        yield return new(
            "model and settings", "reset the board and flash again with --skip-runtime", "--filedeployment", fileList);
    }
}
