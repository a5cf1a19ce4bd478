using System.CommandLine;
using System.Globalization;
using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;
using EegEdge.Training;
using EegEdge.Training.Fitting;

namespace EegEdge.Cli.Budgeting;

internal sealed class BudgetCommand
{
    private readonly ModelOption _model = new();
    private readonly BoardOption _board = new();
    private readonly JsonOption _json = new();
    private readonly Terminal _terminal;

    private readonly Option<int?> _inputs = new("--inputs")
    {
        Description = $"In place of a model: one of this many channels, 1 to {Model.MostChannels}.",
        HelpName = "N",
    };

    private readonly ChoiceOption<FrontEnd> _frontEnd = new("--front-end")
    {
        Description = "In place of a model: one with this front end.",
        HelpName = "wavelet|morphology|both",
    };

    private readonly RangeOption _rate = new("--rate", 10_000, 1e9)
    {
        Description = "The interpreter's speed. The default, 800000, is an estimate for an ESP32.",
        HelpName = "IL instructions a second",
    };

    public BudgetCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new ToolCommand(
            "budget",
            "Count what a model costs on a board, and say whether it fits. Exits with 1 if it does not.",
            "eegedge budget --model mine.eegm",
            "eegedge budget --inputs 16 --front-end wavelet --board cerelog-16 --rate 1600000")
        {
            _model, _inputs, _frontEnd, _board, _rate, _json,
        };
        Command.SetAction(Run);
    }

    public Command Command { get; }

    /// <summary>For <c>train</c>: why the model will not run on a stock ESP32, or null if it will.</summary>
    public static string? Misfit(Model model)
    {
        var (board, scenario) = BoardChoice.For(model);
        var budget = Budget.Measure(scenario);
        return budget.Fits ? null : $"This model will not fit {board}: {Shortfall(budget)}. See 'eegedge budget --model'.";
    }

    private static string Shortfall(Budget budget) =>
        budget.KeepsUp ? $"it needs more than {Budget.MostHeapBytes / 1024} KB of heap; use fewer channels"
        : $"it loses frames at a load of {budget.Load * 100:0}%; use fewer channels or a cheaper front end";

    private int Run(ParseResult call)
    {
        var (board, scenario) = Choose(call);
        scenario = scenario with { InstructionsPerSecond = call.GetValue(_rate) ?? SimulatedClock.Esp32Speed };
        var budget = Budget.Measure(scenario);
        if (call.GetValue(_json))
        {
            _terminal.WriteJson(new
            {
                Board = board,
                Inputs = scenario.Model.ChannelCount,
                FrontEnd = Display.Name(scenario.Model.FrontEnd),
                Rate = scenario.InstructionsPerSecond,
                IlPerSample = Math.Round(budget.IlPerSample, 2),
                budget.LongestStepIl,
                budget.HeapBytes,
                Load = Math.Round(budget.Load, 4),
                budget.Fits,
                Stages = budget.Stages.Select(stage => stage with { IlPerSample = Math.Round(stage.IlPerSample, 2) }),
            });
        }
        else
        {
            Print(board, scenario, budget);
        }

        return budget.Fits ? ExitCode.Success : ExitCode.Failed;
    }

    private (string Board, Scenario Scenario) Choose(ParseResult call)
    {
        var named = call.GetResult(_board) is { Implicit: false } ? _board.Load(call) : null;
        if (call.GetValue(_inputs) is null && call.GetValue(_frontEnd) is null)
        {
            var model = _model.Load(call);
            return named is null ? BoardChoice.For(model) : (named.Name, new(named.ToSettings(), model));
        }

        int inputs = call.GetValue(_inputs) ?? Recipe.Default.Derivations.Length;
        if (call.GetValue(_model) is not null)
        {
            throw new UsageException("A model has its own inputs and front end; give either --model, or --inputs and --front-end.");
        }

        if (inputs is < 1 or > Model.MostChannels)
        {
            throw new UsageException($"--inputs is {inputs}, but a model takes 1 to {Model.MostChannels}.");
        }

        var board = named ?? BoardChoice.WithInputs(inputs);
        int wired = board.ToSettings().Electrodes.Count(name => name.Length > 0);
        if (wired < inputs)
        {
            throw new InvalidDataException(
                $"{board.Name} has {Wording.Count(wired, "wired input")}, so {inputs} will not fit; choose another --board.");
        }

        var recipe = new Recipe(BoardChoice.Derivations(board.ToSettings(), inputs), call.GetValue(_frontEnd) ?? Recipe.Default.FrontEnd);
        return (board.Name, new(board.ToSettings(), StandInModel.For(recipe, ModelFile.Load(null))));
    }

    private void Print(string board, Scenario scenario, Budget budget)
    {
        var (output, model) = (_terminal.Out, scenario.Model);
        output.WriteLine(Wording.Printable(
            $"{Wording.Count(model.ChannelCount, "channel")}, front end {Display.Name(model.FrontEnd)}, on {board}"));
        _terminal.WriteTable(
            ["Stage", "IL a sample and channel"],
            budget.Stages.Where(stage => stage.IlPerSample > 0).Append(new("Frame bytes to risk level", budget.IlPerSample))
                .Select(stage => new[] { stage.Stage, stage.IlPerSample.ToString("0.0", CultureInfo.InvariantCulture).PadLeft(5) }));
        output.WriteLine(
            $"Load          {budget.Load * 100:0}% at {scenario.InstructionsPerSecond:0} IL instructions a second, "
            + "driver and links included");
        output.WriteLine($"Longest step  {budget.LongestStepIl} IL instructions between two polls of DRDY");
        output.WriteLine($"Heap          {budget.HeapBytes / 1024.0:0.0} KB");
        output.WriteLine(budget.Fits ? "It fits, in the simulator." : $"It does not fit: {Shortfall(budget)}.");
    }
}
