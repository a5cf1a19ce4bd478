using EegEdge.Core;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Boards;

/// <summary>Questions about a board's electrodes, whether a profile or the device itself names them.</summary>
public static class Wiring
{
    public static string Describe(IEnumerable<string> electrodes, string reference) =>
        string.Join(", ", electrodes.Where(electrode => electrode.Length > 0))
        + (reference.Length > 0 ? $" against {reference}" : "");

    /// <summary>Which inputs give each derivation. No frame is read through the result, so it has no byte offsets.</summary>
    public static Montage Resolve(string[] derivations, IReadOnlyList<string> electrodes, string reference) =>
        Montage.Resolve(derivations, [.. electrodes], new int[electrodes.Count], reference);

    public static Montage Resolve(string[] derivations, DeviceSettings board) => Resolve(derivations, board.Electrodes, board.Reference);
}
