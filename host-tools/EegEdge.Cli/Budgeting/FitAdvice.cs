using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.IO;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Runs;
using EegEdge.Training;
using EegEdge.Training.Fitting;

namespace EegEdge.Cli.Budgeting;

/// <summary>Says in words why a model does not fit a board, and what does.</summary>
internal static class FitAdvice
{
    /// <summary>A model that costs what one trained on these derivations would.</summary>
    public static Model StandIn(string[] derivations, FrontEnd frontEnd) =>
        StandInModel.For(new Recipe(derivations, frontEnd), ModelFile.Load(null));

    /// <summary>Null if the model fits the board.</summary>
    public static string? FindMisfit(BoardProfile board, Model model)
    {
        var scenario = Scenario.On(board, model);
        var budget = Budget.Measure(scenario);
        return budget.Fits ? null : $"This model will not fit {board.Name}: {Shortfall(budget)}. {Alternatives(scenario)}";
    }

    public static string Shortfall(Budget budget)
    {
        string?[] causes =
        [
            budget.Monitoring.KeptUp ? null : $"it loses frames at a load of {budget.Monitoring.Load * 100:0}%",
            budget.Heap.Fits ? null : budget.Heap.Shortfall,
        ];
        return string.Join(", and ", causes.OfType<string>());
    }

    /// <summary>Each offer is measured: fewer channels on this board, and this model on another.</summary>
    public static string Alternatives(Scenario scenario)
    {
        string?[] offers = [FewerChannels(scenario), OtherBoard(scenario.Model)];
        string text = string.Join(' ', offers.OfType<string>());
        return text.Length > 0 ? text : "No smaller model of this kind fits at this speed.";
    }

    private static string? FewerChannels(Scenario scenario)
    {
        var model = scenario.Model;
        int mostChannels = model.FrontEnd == FrontEnd.Wavelet ? model.ChannelCount - 1 : model.ChannelCount;

        // A model with fewer channels never costs more, so the largest that fits can be found by halving.
        int fitting = 0;
        for (int failing = mostChannels + 1; failing - fitting > 1;)
        {
            int channels = (fitting + failing) / 2;
            var smaller = new Scenario(scenario.Board, StandIn(model.Derivations[..channels], FrontEnd.Wavelet))
            {
                Processor = scenario.Processor,
                InstructionsPerSecond = scenario.InstructionsPerSecond,
            };
            (fitting, failing) = FitsQuickly(smaller) ? (channels, failing) : (fitting, channels);
        }

        return fitting == 0 ? null : $"The wavelet front end with up to {Wording.Count(fitting, "channel")} fits this board.";
    }

    private static string? OtherBoard(Model model) =>
        BoardChoice.ThatForm(model).FirstOrDefault(board => FitsQuickly(Scenario.On(board, model))) is { } other
            ? $"This model fits {other.Name}."
            : null;

    // The heap is far quicker to measure than the time.
    private static bool FitsQuickly(Scenario scenario) => HeapBudget.Measure(scenario).Fits && Budget.Measure(scenario).Fits;
}
