using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <summary>What the whole firmware needs while it monitors and reports on its links.</summary>
/// <param name="Load">The share of the time that the loop had work to do.</param>
/// <param name="LongestStep">The most IL instructions between two polls of DRDY.</param>
/// <param name="KeptUp">Every epoch was reported, and none lost a frame.</param>
internal sealed record DeviceCost(double Load, long LongestStep, int HeapBytes, bool KeptUp)
{
    /// <param name="seconds">A whole number of epochs.</param>
    public static DeviceCost Measure(Scenario scenario, Stress stress, int seconds) => Counted.Run(() =>
    {
        var device = scenario.Build();
        var epochs = new List<EpochMessage>();
        device.Uart.Listen(message => epochs.AddRange(message is EpochMessage epoch ? [epoch] : []));
        scenario.Boot(device, StressSignal.Frames(scenario.Board, stress));

        // One second in, work is queued as it always will be.
        device.RunFor(1);
        long busyBefore = device.BusyTime;
        device.RunFor(seconds);
        double load = SimulatedClock.ToSeconds(device.BusyTime - busyBefore) / seconds;

        // Under a heavy load a line waits for the pipeline, so the last one has until the next epoch ends.
        device.RunFor(1);
        return new DeviceCost(
            load,
            device.Adc.LongestStep,
            HeapCensus.LiveBytes(device.Firmware),
            epochs.Count == seconds / Timing.EpochSeconds && epochs.TrueForAll(epoch => epoch.FramesLost == 0));
    });
}
