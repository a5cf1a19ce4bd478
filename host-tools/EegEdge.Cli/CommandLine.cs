using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using EegEdge.Cli.Analysis;
using EegEdge.Cli.Devices;
using EegEdge.Cli.Hub;
using EegEdge.Cli.Recordings;
using EegEdge.Cli.Simulation;
using EegEdge.Cli.Studies;
using EegEdge.Cli.Training;
using EegEdge.Core;
using EegEdge.Devices.Link;
using EegEdge.IO;

namespace EegEdge.Cli;

/// <summary>Parses a call, runs its command, and turns what went wrong into one sentence and an exit code.</summary>
internal static class CommandLine
{
    public static RootCommand Create(Terminal terminal, DeviceConnector? connector = null) => Root(
    [
        .. SimulationCommands.Create(terminal),
        .. RecordingCommands.Create(terminal),
        .. AnalysisCommands.Create(terminal),
        .. TrainingCommands.Create(terminal),
        .. StudyCommands.Create(terminal),
        .. DeviceCommands.Create(terminal, connector ?? DeviceConnector.System),
        new HubCommand(terminal, connector ?? DeviceConnector.System).Command,
    ]);

    public static Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation) =>
        RunAsync(args, terminal, DeviceConnector.System, cancellation);

    public static async Task<int> RunAsync(string[] args, Terminal terminal, DeviceConnector connector, CancellationToken cancellation)
    {
        // Setting up every other command would take a tenth of a night's analysis.
        var root = args is ["analyze", ..] ? Root([new AnalyzeCommand(terminal).Command]) : Create(terminal, connector);

        // A file name may begin with '@', so there are no response files.
        var call = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (MistakeIn(call) is { } mistake)
        {
            string command = call.CommandResult.Command is ToolCommand known ? $"eegedge {known.Name}" : "eegedge";
            terminal.Fail($"{mistake} See '{command} --help'.");
            return ExitCode.WrongCall;
        }

        // The hub rewrites the files of its own folder all day. Every other command writes where the user says.
        if (call.CommandResult.Command.Name != "hub")
        {
            OldFiles.Keep(terminal.Warn);
        }

        try
        {
            var streams = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            return await call.InvokeAsync(streams, cancellation);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (UsageException wrongCall)
        {
            terminal.Fail(wrongCall.Message);
            return ExitCode.WrongCall;
        }
        catch (Exception failure) when (IsFailedJob(failure))
        {
            terminal.Fail(failure.Message);
            return ExitCode.Failed;
        }
    }

    /// <summary>Failures that the user can mend. Anything else is a bug, and keeps its stack trace.</summary>
    public static bool IsFailedJob(Exception failure) =>
        failure is IOException or InvalidDataException or UnauthorizedAccessException or TimeoutException
            or ModelFormatException or MontageException;

    private static RootCommand Root(Command[] commands)
    {
        var root = new RootCommand("Train, validate, flash and watch an EegEdge seizure monitor. For research: not a medical device.");
        Array.ForEach(commands, root.Subcommands.Add);

        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new ExampleHelp((HelpAction)help.Action!);
        return root;
    }

    private static string? MistakeIn(ParseResult call)
    {
        if (call is { Errors.Count: > 0, CommandResult.Command: RootCommand, UnmatchedTokens: [var unknown, ..] })
        {
            return $"'{unknown}' is not a command.";
        }

        // The parser takes an option that it does not know for a file's name, and would run the job without it.
        string? option = call.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value).FirstOrDefault(name => name.StartsWith('-') && !Path.Exists(name));
        return option is not null ? $"'{option}' is not an option of this command."
            : call.Errors is [var first, ..] ? first.Message.ReplaceLineEndings("").Replace('\t', ' ')
            : null;
    }
}
