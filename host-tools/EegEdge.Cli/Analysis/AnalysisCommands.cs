using System.CommandLine;

namespace EegEdge.Cli.Analysis;

internal static class AnalysisCommands
{
    public static Command[] Create(Terminal terminal) => [new AnalyzeCommand(terminal).Command];
}
