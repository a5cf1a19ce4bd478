using System.Globalization;
using EegEdge.IO;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Runs;
using EegEdge.Training;

namespace EegEdge.Cli.Budgeting;

/// <summary>Measures what a model costs on a board, and prints it.</summary>
internal sealed class BudgetReport
{
    private readonly string _board;
    private readonly Scenario _scenario;
    private readonly Budget _budget;
    private readonly StageCost[] _stages;

    /// <summary>Null if the device cannot keep up even without a stream.</summary>
    private readonly DeviceCost? _streaming;

    public BudgetReport(string board, Scenario scenario)
    {
        (_board, _scenario) = (board, scenario);
        _budget = Budget.Measure(scenario);
        _stages = Budget.MeasureStages(scenario);
        _streaming = _budget.Monitoring.KeptUp ? _budget.MeasureStreaming(scenario) : null;
    }

    public bool Fits => _budget.Fits;

    private double IlPerSample => _stages.Sum(stage => stage.IlPerSample);

    public void WriteJson(Terminal terminal)
    {
        var (heap, cost) = _budget;
        terminal.WriteJson(new
        {
            Board = _board,
            Chip = _scenario.Processor.Name,
            Inputs = _scenario.Model.ChannelCount,
            FrontEnd = FigureText.Name(_scenario.Model.FrontEnd),
            Rate = Math.Round(_scenario.Speed),
            IlPerSample = Math.Round(IlPerSample, 2),
            LongestStepIl = cost.LongestStep,
            HeapBytes = heap.FirmwareBytes,
            HeapNeededBytes = heap.NeededBytes,
            HeapAvailableBytes = heap.AvailableBytes,
            Load = Math.Round(cost.Load, 4),
            GarbageBytesPerSecond = Math.Round(cost.GarbageBytesPerSecond),
            PinReadsPerSecond = Math.Round(cost.PinReadsPerSecond, 1),
            StreamingLoad = _streaming is null ? (double?)null : Math.Round(_streaming.Load, 4),
            StreamFits = _streaming is { KeptUp: true },
            Fits,
            Stages = _stages.Select(stage => stage with { IlPerSample = Math.Round(stage.IlPerSample, 2) }),
        });
    }

    public void Print(Terminal terminal)
    {
        var (output, model, (heap, cost)) = (terminal.Out, _scenario.Model, _budget);
        output.WriteLine(Wording.Printable(
            $"{Wording.Count(model.ChannelCount, "channel")}, front end {FigureText.Name(model.FrontEnd)}, " +
            $"on {_board} ({_scenario.Processor.Name})"));
        terminal.WriteTable(
            ["Stage", "IL a sample and channel"],
            _stages.Where(stage => stage.IlPerSample > 0).Append(new("Frame bytes to risk level", IlPerSample))
                .Select(stage => new[] { stage.Stage, stage.IlPerSample.ToString("0.0", CultureInfo.InvariantCulture).PadLeft(5) }));
        output.WriteLine($"Load          {cost.Load * 100:0}% at {_scenario.Speed:0} IL instructions a second, driver and links included");
        if (_streaming is not null)
        {
            string outcome = _streaming.KeptUp ? "" : ", which loses some of them";
            output.WriteLine($"              {_streaming.Load * 100:0}% with the model's inputs streamed over Bluetooth{outcome}");
        }

        output.WriteLine($"Longest step  {cost.LongestStep} IL instructions");
        output.WriteLine($"Garbage       {cost.GarbageBytesPerSecond:0} bytes a second, with {cost.PinReadsPerSecond:0} pin reads");
        output.WriteLine(
            $"Heap          {heap.NeededBytes} of {heap.AvailableBytes} bytes; the firmware and model hold {heap.FirmwareBytes}");
        output.WriteLine(Fits
            ? "It fits, by the simulator's estimates."
            : $"It does not fit: {FitAdvice.Shortfall(_budget)}. {FitAdvice.Alternatives(_scenario)}");
    }
}
