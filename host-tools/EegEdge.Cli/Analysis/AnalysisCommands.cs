using System.CommandLine;
using EegEdge.Cli.Budgeting;

namespace EegEdge.Cli.Analysis;

internal static class AnalysisCommands
{
    public static Command[] Create(Terminal terminal) => [new AnalyzeCommand(terminal).Command, new BudgetCommand(terminal).Command];
}
