using System.CommandLine;
using EegEdge.Devices.Boards;

namespace EegEdge.Cli.Devices;

internal static class BoardsCommand
{
    public static Command Create(Terminal terminal)
    {
        var board = new Argument<string?>("board")
        {
            Description = "A built-in board, whose profile is printed for you to edit; or your own profile, which is checked.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new ToolCommand(
            "boards",
            "List the built-in boards, print one's profile, or check your own.",
            "eegedge boards",
            "eegedge boards devkit > my-board.json",
            "eegedge boards my-board.json") { board };

        command.SetAction(call =>
        {
            string? name = call.GetValue(board);
            if (name is not null && BoardProfile.BuiltInText(name) is { } text)
            {
                terminal.Out.Write(text);
                return;
            }

            var boards = name is null ? BoardProfile.BuiltInNames.Select(BoardProfile.Load) : [BoardOption.Load(name)];
            terminal.WriteWrappedTable(["Board", "Target", "Rate", "Inputs", "Description"], boards.Select(Row));
        });
        return command;
    }

    private static string[] Row(BoardProfile board)
    {
        var settings = board.ToSettings();
        string inputs = Wiring.Describe(settings.Electrodes, settings.Reference);
        return [board.Name, board.Target, $"{settings.SampleRate} Hz", inputs, board.Description];
    }
}
