using System.CommandLine;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Runs;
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

    private readonly RangeOption _rate = new("--cpu-rate", 10_000, 1e9)
    {
        Aliases = { "--rate" },
        Description = "The interpreter's speed, as 'eegedge selftest' measures it, in place of the estimate for the board's processor.",
        HelpName = "IL instructions a second",
    };

    public BudgetCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new ToolCommand(
            "budget",
            "Count what a model costs on a board, and say whether it fits. Exits with 1 if it does not.",
            "eegedge budget --model mine.eegm",
            "eegedge budget --inputs 16 --front-end wavelet --board cerelog-16")
        {
            _model, _inputs, _frontEnd, _board, _rate, _json,
        };
        Command.SetAction(Run);
    }

    public Command Command { get; }

    /// <summary>For <c>train</c>: why the model will not fit the first board that is wired for it, or null if it will.</summary>
    public static string? Misfit(Model model)
    {
        var (board, scenario) = BoardChoice.For(model);
        var budget = Budget.Measure(scenario);
        return budget.Fits ? null : $"This model will not fit {board}: {FitAdvice.Shortfall(budget)}. See 'eegedge budget --model'.";
    }

    private int Run(ParseResult call)
    {
        var (board, scenario) = Choose(call);
        var report = new BudgetReport(board, scenario with { InstructionsPerSecond = call.GetValue(_rate) });
        if (call.GetValue(_json))
        {
            report.WriteJson(_terminal);
        }
        else
        {
            report.Print(_terminal);
        }

        return report.Fits ? ExitCode.Success : ExitCode.Failed;
    }

    private (string Board, Scenario Scenario) Choose(ParseResult call)
    {
        var named = call.GetResult(_board) is { Implicit: false } ? _board.Load(call) : null;
        if (call.GetValue(_inputs) is null && call.GetValue(_frontEnd) is null)
        {
            var model = _model.Load(call);
            return named is null ? BoardChoice.For(model) : (named.Name, Scenario.On(named, model));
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

        string[] derivations = BoardChoice.Derivations(board.ToSettings(), inputs);
        return (board.Name, Scenario.On(board, FitAdvice.StandIn(derivations, call.GetValue(_frontEnd) ?? Recipe.Default.FrontEnd)));
    }
}
