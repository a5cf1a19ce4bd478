using EegEdge.Protocol;
using EegEdge.Simulator.Chip;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Faults;

/// <summary>Something that goes wrong with a device, and when. Times are in seconds of what is being played.</summary>
/// <param name="Set">Starts the fault, given the model's first derivation, or with false clears it.</param>
public sealed record Fault(string Name, Action<SimulatedDevice, string, bool> Set)
{
    public static readonly Fault NoChip = new("no-chip", (device, _, on) => device.Adc.IsConnected = !on);
    public static readonly Fault DataReadyStuck = new("drdy-stuck", (device, _, on) => device.Adc.StuckDataReady = on ? false : null);
    public static readonly Fault ChipReset = new("chip-reset", Once(device => device.Adc.ResetBehindDriver()));
    public static readonly Fault LeadOff =
        new("lead-off", (device, derivation, on) => device.Adc.SetLooseElectrodes(on ? [InputWiring.Of(derivation, "").Positive] : []));
    public static readonly Fault BadFrame = new("bad-frame", (device, _, on) => device.Adc.GarbleEvery = on ? 50 : 0);
    public static readonly Fault GcPause =
        new("gc-pause", Once(device => device.Clock.Wait(50 * SimulatedClock.Millisecond))) { Every = 10 };
    public static readonly Fault LinkDrop = new("link-drop", (device, _, on) => device.Uart.IsConnected = !on);

    /// <summary>There from the boot, which is when the stored model is read, until another is uploaded.</summary>
    public static readonly Fault CorruptModel = new("corrupt-model", (_, _, _) => { }) { DamagesModel = true };

    public static readonly Fault Hang = new("hang", Once(device => device.IsHung = true));

    /// <summary>The cell sags to 13%, and 6 s later to 5%.</summary>
    public static readonly Fault BatteryLow = new("battery-low", (device, _, on) => DrainBattery(device, on)) { Duration = 12 };

    public static IReadOnlyList<Fault> All { get; } =
        [NoChip, DataReadyStuck, ChipReset, LeadOff, BadFrame, GcPause, LinkDrop, CorruptModel, Hang, BatteryLow];

    public double Start { get; init; } = 5;

    public double Duration { get; init; } = 5;

    /// <summary>From one start to the next; null for a fault that happens once.</summary>
    public double? Every { get; init; }

    public bool DamagesModel { get; private init; }

    /// <summary>A device that has this fault, if it is one that must be there before the boot.</summary>
    public SimulatedDevice Build(DeviceOptions options)
    {
        var device = new SimulatedDevice(DamagesModel ? options with { StoredModel = options.BuiltInModel } : options);
        if (DamagesModel)
        {
            byte[] slot = device.Flash.Files[SlotFormat.FileName(SlotFormat.ModelName, 0)];
            slot[slot.Length / 2] ^= 0x10;
        }

        return device;
    }

    /// <param name="offset">The time in the recording at which this device began to monitor.</param>
    public void Schedule(SimulatedDevice device, string derivation, double offset = 0)
    {
        double start = Start - offset;
        start += Every is double every && start < 0 ? Math.Ceiling(-start / every) * every : 0;
        if (start + Duration > 0)
        {
            Repeat(start);
        }

        void Repeat(double seconds) => device.At(seconds, () =>
        {
            Set(device, derivation, true);
            device.At(seconds + Duration, () => Set(device, derivation, false));
            if (Every is double interval)
            {
                Repeat(seconds + interval);
            }
        });
    }

    private static void DrainBattery(SimulatedDevice device, bool on)
    {
        const int Low = 3697, Empty = 3490;
        var battery = device.Battery;
        battery.CellMillivolts = on ? Low : SimulatedBattery.WellCharged;
        if (on)
        {
            device.At(device.Seconds + 6, SagFurther);
        }

        void SagFurther() => battery.CellMillivolts = battery.CellMillivolts == Low ? Empty : battery.CellMillivolts;
    }

    private static Action<SimulatedDevice, string, bool> Once(Action<SimulatedDevice> strike) => (device, _, on) =>
    {
        if (on)
        {
            strike(device);
        }
    };
}
