using EegEdge.Firmware.Configuration;
using EegEdge.Simulator;
using EegEdge.Simulator.Chip;

namespace EegEdge.Firmware.Tests;

/// <summary>A simulated device with a listener on its UART, worn by someone whose EEG is a 9 Hz tone that a test can turn up.</summary>
internal sealed class Bench
{
    public const double Resting = 10;
    public const double Seizing = 300;

    public Bench(DeviceOptions options = null)
    {
        Device = new SimulatedDevice(options ?? Options());
        Uart = new Listener(Device, Device.Uart);
        Device.Adc.Signal = CodeAt;
    }

    public SimulatedDevice Device { get; }

    public Listener Uart { get; }

    public double Microvolts { get; set; } = Resting;

    public static DeviceOptions Options(DeviceSettings settings = null) =>
        new(settings ?? Wirings.Pairs(), SyntheticModel.Create().ToBytes());

    /// <summary>A bench whose device has passed its self-test and said OK.</summary>
    public static Bench Ready(DeviceOptions options = null)
    {
        var bench = new Bench(options);
        bench.Uart.AwaitState("OK");
        return bench;
    }

    /// <summary>The same flash under a device that has just been switched on.</summary>
    public Bench Reboot() => new(Options() with { Files = Device.Flash.Files });

    public int BeepsIn(double seconds)
    {
        int before = Device.Panel.Beeps;
        Device.RunFor(seconds);
        return Device.Panel.Beeps - before;
    }

    public int CodeAt(long time, int input) =>
        (int)(Microvolts * AnalogInputs.CodesPerMicrovolt * Math.Sin((2 * Math.PI * 9 * time / 1e9) + input));
}
