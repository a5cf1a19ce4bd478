using System.CommandLine;

namespace EegEdge.Cli.Simulation;

internal static class SimulationCommands
{
    public static Command[] Create(Terminal terminal) => [new DemoCommand(terminal).Command, new SimulateCommand(terminal).Command];
}
