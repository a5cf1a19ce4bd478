using System.CommandLine;

namespace EegEdge.Cli.Studies;

internal static class StudyCommands
{
    public static Command[] Create(Terminal terminal) => [new FeaturesCommand(terminal).Command, new StudyCommand(terminal).Command];
}
