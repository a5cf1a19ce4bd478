using System.CommandLine;
using EegEdge.Devices.Link;
using EegEdge.Devices.Link.Bluetooth;
using Spectre.Console;

namespace EegEdge.Cli.Devices;

/// <summary><c>--port</c> and <c>--baud</c>, for every command that talks to a running device.</summary>
internal sealed class LinkOptions
{
    private readonly Command _command;
    private readonly Terminal _terminal;
    private readonly PortOption _port =
        new("The device's serial port, such as COM5, /dev/ttyUSB0 or the one that 'simulate --serve' prints; "
            + $"or, on Linux, ble:NAME for Bluetooth, with the passkey in {Passkey.Variable} or typed when asked.");

    private readonly Option<int> _baud = new("--baud")
    {
        Description = "The speed of the port.",
        HelpName = "N",
        DefaultValueFactory = _ => LinkTarget.DefaultBaud,
    };

    public LinkOptions(Command command, Terminal terminal)
    {
        (_command, _terminal) = (command, terminal);
        command.Options.Add(_port);
        command.Options.Add(_baud);
    }

    private bool CanPrompt => _terminal.Error == Console.Error && !Console.IsInputRedirected && !Console.IsErrorRedirected;

    /// <summary><c>--seconds</c>, for a command that otherwise runs until it is stopped.</summary>
    public static RangeOption Seconds(string description) =>
        new("--seconds", 0.1, 100_000_000) { Description = description, HelpName = "N", Aliases = { "--duration" } };

    /// <summary>Gives the command its action, on a thread of its own because a conversation with a device blocks.</summary>
    public void SetAction(Func<ParseResult, CancellationToken, int> action) =>
        _command.SetAction((call, cancellation) => Task.Factory.StartNew(
            () => action(call, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default));

    public bool HasPort(ParseResult call) => call.GetValue(_port) is not null;

    public LinkTarget Target(ParseResult call) => new(_port.Require(call))
    {
        Baud = call.GetValue(_baud) is > 0 and int baud ? baud : throw new UsageException("--baud must be a positive number."),
        Passkey = new Passkey(Environment.GetEnvironmentVariable(Passkey.Variable), CanPrompt ? PromptForPasskey : null),
        Progress = _terminal.Progress,
    };

    /// <summary>On standard error, and without showing the digits.</summary>
    private string PromptForPasskey()
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(_terminal.Error),
            Interactive = InteractionSupport.Yes,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        };
        return AnsiConsole.Create(settings).Prompt(new TextPrompt<string>("The device's six-digit passkey:").Secret());
    }
}
