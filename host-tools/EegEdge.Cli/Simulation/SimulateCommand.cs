using System.CommandLine;
using EegEdge.Firmware.Configuration;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Simulation;

internal sealed class SimulateCommand
{
    /// <summary>No board has this GPIO, so it clashes with none.</summary>
    private const int UnusedPin = 56;

    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A recording. Without one, the synthetic wearer.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> _serve = new("--serve")
    {
        Description = "Keep the device running until Ctrl+C, and print its --port as the first line.",
    };
    private readonly RangeOption _speed = new("--speed", 0.01, 1000)
    {
        Description = "With --serve, how many times faster than real time to run.",
        HelpName = "factor",
    };
    private readonly RangeOption _processorRate = new("--cpu-rate", 50_000, 1e9)
    {
        Description = "IL instructions a second, in place of the estimate for the board's processor.",
        HelpName = "N",
    };
    private readonly ModelOption _model = new();
    private readonly BoardOption _board = new();
    private readonly JsonOption _json = new();
    private readonly FaultOptions _fault;
    private readonly InputOptions _input;
    private readonly Terminal _terminal;

    public SimulateCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new ToolCommand(
            "simulate",
            "Play a recording through a simulated ADS1299 and the real firmware, and give what the device reports.",
            "eegedge simulate seizure.edf --board devkit --json",
            "eegedge simulate --fault lead-off --fault-at 10",
            "eegedge simulate --serve")
        {
            _file, _model, _board, _processorRate, _serve, _speed, _json,
        };
        _fault = new FaultOptions(Command);
        _input = new InputOptions(Command);
        Command.SetAction((call, cancellation) =>
            Task.Factory.StartNew(() => Run(call, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default));
    }

    public Command Command { get; }

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        bool isServed = call.GetValue(_serve);
        string? path = call.GetValue(_file);
        if (!isServed && call.GetValue(_speed) is not null)
        {
            throw new UsageException("--speed sets the pace of --serve, so give that too; the processor's speed is --cpu-rate.");
        }

        if (path is null && (_input.Channels(call) is not null || _input.Options(call) is not { Unit: null, Rate: null }))
        {
            throw new UsageException("--channels, --unit and --rate need a FILE; the processor's speed is --cpu-rate.");
        }

        var scenario = Scenario.On(_board.Load(call), _model.Load(call)) with
        {
            InstructionsPerSecond = call.GetValue(_processorRate),
            Fault = _fault.Read(call, isServed),
        };
        if (scenario.Fault?.Name == Fault.BatteryLow.Name && scenario.Board.BatteryPin == DeviceSettings.NoPin)
        {
            _terminal.Warn("This board cannot sense its battery, so a real one would not warn. A sense pin is simulated.");
            scenario.Board.BatteryPin = UnusedPin;
        }

        if (isServed)
        {
            Serve(call, path, scenario, cancellation);
        }
        else if (path is null)
        {
            PlaybackText.PrintStory(_terminal, scenario, Playback.Play(scenario, WearerScript.Story, cancellation), call.GetValue(_json));
        }
        else
        {
            var selection = _input.Select(call, path, scenario.Model.Derivations);
            double seconds = selection.Recording.DurationSeconds;
            var log = Playback.Play(scenario, selection, ProgressThrough(seconds), cancellation);
            PlaybackText.Print(_terminal, (path, seconds, selection.Warnings), scenario, log, call.GetValue(_json));
        }
    }

    private Action<int> ProgressThrough(double seconds) =>
        hour => _terminal.Progress($"Simulated {hour} of {Wording.Number(Math.Round(TimeSpan.FromSeconds(seconds).TotalHours, 1))} h.");

    private void Serve(ParseResult call, string? path, Scenario scenario, CancellationToken cancellation)
    {
        var server = new DeviceServer(scenario, call.GetValue(_speed) ?? 1)
        {
            Recording = path is null ? null : SelectForBoard(call, path, scenario),
        };
        server.Run(
            port =>
            {
                _terminal.Out.WriteLine(port);
                _terminal.Out.Flush();
                server.Recording?.Signals.Warnings.ToList().ForEach(_terminal.Warn);
                _terminal.Progress($"Playing {path ?? "the synthetic wearer"} in a loop until Ctrl+C. Try: eegedge monitor --port {port}");
            },
            cancellation);
    }

    /// <summary>The model's derivations, and any other pair that both the board and the file have, which a client may record.</summary>
    private (Selection, string[]) SelectForBoard(ParseResult call, string path, Scenario scenario)
    {
        string[] derivations = scenario.Model.Derivations;
        string[]? standIns = _input.Channels(call, derivations);
        var recording = _input.Open(call, path);
        string[] others = standIns is null ? [.. scenario.Board.Electrodes.Where(name => name.Contains('-') && recording.Has(name))] : [];
        derivations = [.. derivations.Union(others, StringComparer.OrdinalIgnoreCase)];
        return (recording.Select(derivations, standIns), derivations);
    }
}
