using System.CommandLine;

namespace EegEdge.Cli.Devices;

internal static class DeviceCommands
{
    public static Command[] Create(Terminal terminal) => [];
}
