using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Firmware.Configuration;
using EegEdge.Protocol;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <summary>What the whole firmware costs while it monitors and reports on every link, with one phone listening.</summary>
/// <param name="Load">The share of the time that the loop had work to do, less that in which a flash write stopped the processor.</param>
/// <param name="LongestStep">The most IL instructions between two readings of the clock.</param>
/// <param name="KeptUp">Every epoch was reported, and no frame was lost but in a flash write.</param>
public sealed record DeviceCost(double Load, long LongestStep, double GarbageBytesPerSecond, double PinReadsPerSecond, bool KeptUp)
{
    /// <summary>What an iPhone offers, which is the least of the common clients.</summary>
    private const int PhoneMtu = 185;

    /// <param name="seconds">A whole number of epochs.</param>
    /// <param name="streams">Whether the phone also takes the model's inputs raw, all of which must then arrive.</param>
    internal static DeviceCost Measure(Scenario scenario, Stress stress, int seconds, bool streams = false) => Counted.Run(() =>
    {
        var device = new SimulatedDevice(HeapBudget.AsFlashed(scenario));
        var epochs = new List<EpochMessage>();
        SimulatedLink listener = device.Settings.Passkey == DeviceSettings.NoPasskey ? device.Uart : device.Ble;
        listener.Listen(message => epochs.AddRange(message is EpochMessage epoch ? [epoch] : []));
        device.Ble.Connect(PhoneMtu);
        device.Ble.Pair(device.Settings.Passkey);
        device.Boot(StressSignal.Frames(scenario.Board, stress));
        if (streams)
        {
            listener.Send(LinkProtocol.Frame($"{CommandName.Stream} 00000001 {scenario.ModelInputs}"));
        }

        // One second in, work is queued as it always will be.
        device.RunFor(1);
        var before = Meters.Of(device);
        device.RunUntil(() => device.Seconds >= seconds + 1, 2 * seconds);
        var after = Meters.Of(device);

        // Under a heavy load a line waits for the pipeline, so the last one has until the next epoch ends.
        device.RunFor(0.9);
        var counters = device.Firmware.Counters;
        double elapsed = SimulatedClock.ToSeconds(after.Time - before.Time);
        return new DeviceCost(
            SimulatedClock.ToSeconds(after.Busy - before.Busy) / elapsed,
            device.LongestStep,
            (after.Garbage - before.Garbage) / elapsed,
            (after.PinReads - before.PinReads) / elapsed,
            epochs.Count == seconds / Timing.EpochSeconds
                && epochs.TrueForAll(epoch => epoch.Quality != EpochQuality.Overloaded)
                && counters.FramesLost == counters.FlashLost
                && counters.RawFramesLost == 0);
    });

    private readonly record struct Meters(long Time, long Busy, long Garbage, long PinReads)
    {
        public static Meters Of(SimulatedDevice device) =>
            new(device.Clock.Now, device.BusyTime - device.Flash.StallTime, device.Heap.GarbageBytes, device.PinReads);
    }
}
