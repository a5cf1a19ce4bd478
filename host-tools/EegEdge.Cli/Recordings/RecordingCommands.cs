using System.CommandLine;

namespace EegEdge.Cli.Recordings;

internal static class RecordingCommands
{
    public static Command[] Create(Terminal terminal) => [InfoCommand.Create(terminal), ConvertCommand.Create(terminal)];
}
