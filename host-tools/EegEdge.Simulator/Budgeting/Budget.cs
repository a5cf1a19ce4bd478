using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <summary>Whether a model fits a board. Each figure is the worst over the <see cref="Stress"/> signals.</summary>
/// <param name="Load">Above 1, how many such processors it would take.</param>
internal sealed record Budget(IReadOnlyList<StageCost> Stages, long LongestStepIl, int HeapBytes, double Load, bool KeepsUp)
{
    /// <summary>Of at most 110 KB without PSRAM, the assemblies take 22. Bluetooth and garbage need the rest.</summary>
    public const int MostHeapBytes = 64 * 1024;

    private const int TrialSeconds = 10;

    /// <summary>Any model keeps up at this speed.</summary>
    private const double AmpleSpeed = 10 * SimulatedClock.Esp32Speed;

    public double IlPerSample => Stages.Sum(stage => stage.IlPerSample);

    public bool Fits => KeepsUp && HeapBytes <= MostHeapBytes;

    public static Budget Measure(Scenario scenario)
    {
        Stress[] stresses = Enum.GetValues<Stress>();
        var stages = stresses.Select(stress => PipelineCost.Measure(scenario, stress)).MaxBy(costs => costs.Sum(cost => cost.IlPerSample))!;
        DeviceCost[] trials = [.. stresses.Select(stress => Try(scenario, stress))];
        return new(
            stages,
            trials.Max(trial => trial.LongestStep),
            trials.Max(trial => trial.HeapBytes),
            trials.Max(trial => trial.Load),
            trials.All(trial => trial.KeptUp));
    }

    /// <summary>
    /// A device that falls behind drops work, so its own load says too little. Two faster runs then tell the time spent
    /// waiting on wires, which no speed changes, from the time spent on instructions.
    /// </summary>
    private static DeviceCost Try(Scenario scenario, Stress stress)
    {
        var ample = DeviceCost.Measure(scenario with { InstructionsPerSecond = AmpleSpeed }, stress, TrialSeconds);
        var doubled = DeviceCost.Measure(scenario with { InstructionsPerSecond = 2 * AmpleSpeed }, stress, TrialSeconds);
        double load = ample.Load + (2 * (ample.Load - doubled.Load) * ((AmpleSpeed / scenario.InstructionsPerSecond) - 1));
        var actual = load < 1.1 ? DeviceCost.Measure(scenario, stress, TrialSeconds) : null;
        return actual is { KeptUp: true } ? actual : ample with { Load = load, KeptUp = false };
    }
}
