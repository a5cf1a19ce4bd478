using System.CommandLine;

namespace EegEdge.Cli.Training;

internal static class TrainingCommands
{
    public static Command[] Create(Terminal terminal) =>
        [TrainCommand.Create(terminal), ValidateCommand.Create(terminal), ScoreCommand.Create(terminal)];
}
