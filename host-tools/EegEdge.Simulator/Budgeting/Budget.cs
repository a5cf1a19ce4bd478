using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <summary>Whether a model fits a board. Each figure of time is the worst over the <see cref="Stress"/> signals.</summary>
/// <param name="Monitoring">A load above 1 says how many such processors it would take.</param>
public sealed record Budget(HeapBudget Heap, DeviceCost Monitoring)
{
    private const int TrialSeconds = 10;

    /// <summary>Any model keeps up at this speed.</summary>
    private const double AmpleSpeed = 8_000_000;

    public bool Fits => Monitoring.KeptUp && Heap.Fits;

    public static Budget Measure(Scenario scenario)
    {
        var heap = HeapBudget.Measure(scenario);
        var roomy = scenario with { HeapBytes = heap.SufficientBytes };
        DeviceCost[] trials = [.. Enum.GetValues<Stress>().Select(stress => Try(roomy, stress))];
        return new(heap, new DeviceCost(
            trials.Max(trial => trial.Load),
            trials.Max(trial => trial.LongestStep),
            trials.Max(trial => trial.GarbageBytesPerSecond),
            trials.Max(trial => trial.PinReadsPerSecond),
            trials.All(trial => trial.KeptUp)));
    }

    public static StageCost[] MeasureStages(Scenario scenario) =>
        Enum.GetValues<Stress>().Select(stress => PipelineCost.Measure(scenario, stress))
            .MaxBy(costs => costs.Sum(cost => cost.IlPerSample))!;

    /// <summary>The cost with the model's inputs streamed over Bluetooth as well, as the hub has them.</summary>
    public DeviceCost MeasureStreaming(Scenario scenario) =>
        DeviceCost.Measure(scenario with { HeapBytes = Heap.SufficientBytes }, Stress.Noise, TrialSeconds, streams: true);

    /// <summary>
    /// A device that falls behind drops work, so its own load says too little. Two faster runs then tell the time spent
    /// waiting on wires, which no speed changes, from the time spent on instructions.
    /// </summary>
    private static DeviceCost Try(Scenario scenario, Stress stress)
    {
        var actual = DeviceCost.Measure(scenario, stress, TrialSeconds);
        if (actual.KeptUp)
        {
            return actual;
        }

        var ample = DeviceCost.Measure(scenario with { InstructionsPerSecond = AmpleSpeed }, stress, TrialSeconds);
        var doubled = DeviceCost.Measure(scenario with { InstructionsPerSecond = 2 * AmpleSpeed }, stress, TrialSeconds);
        double load = ample.Load + (2 * (ample.Load - doubled.Load) * ((AmpleSpeed / scenario.Speed) - 1));
        return ample with { Load = load, KeptUp = false };
    }
}
