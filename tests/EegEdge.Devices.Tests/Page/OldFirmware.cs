using System.Text.RegularExpressions;
using EegEdge.Protocol;

namespace EegEdge.Devices.Tests.Page;

/// <summary>With its latch turned off and its lines reworded here, a device is one that runs the first firmware.</summary>
internal static class OldFirmware
{
    public static byte[] Reword(string line) => LinkProtocol.Frame(Regex.Replace(
        line[..Math.Max(0, line.LastIndexOf('*'))], @" (latched|began|ago|lasted|urgent|battery|latch|sensitivity|hasBuzzer)=\S*", ""));
}
