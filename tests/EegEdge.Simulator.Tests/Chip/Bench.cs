using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Chip;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Tests.Chip;

/// <summary>Drives the simulated chips by hand, in the datasheet's own bytes, from a processor that takes no time.</summary>
internal sealed class Bench
{
    private readonly DeviceSettings _wiring = new() { StartPin = 1, ResetPin = 2, PowerDownPin = 3, UseSrb1 = false, SpiHertz = 2_000_000 };

    public Bench(Action<DeviceSettings> rewire = null)
    {
        rewire?.Invoke(_wiring);
        Adc = new SimulatedAdc(Clock, _wiring);
    }

    public SimulatedClock Clock { get; } = new(double.PositiveInfinity);

    public SimulatedAdc Adc { get; }

    public SimulatedChip Chip => Adc.Chips[0];

    public Bench Wait(double milliseconds)
    {
        Clock.Wait(SimulatedClock.FromSeconds(milliseconds / 1000));
        return this;
    }

    public Bench Drive(AdcPin pin, bool high)
    {
        Adc.Drive(pin, high);
        return this;
    }

    public Bench Power() => Drive(AdcPin.PowerDown, true).Drive(AdcPin.Reset, true);

    public Bench Reset() => Power().Wait(170).Drive(AdcPin.Reset, false).Drive(AdcPin.Reset, true).Wait(1);

    /// <summary>Out of RDATAC, with the reference settled; a second chip too.</summary>
    public Bench Ready()
    {
        Reset().Send("11").Send("4300E0");
        if (Adc.Chips.Count == 2)
        {
            Send("4100B6").Wait(170).Send("06", 2).Wait(1).Send("11", 2).Send("4300E0", 2);
        }

        return Wait(151);
    }

    public Bench Start() => Drive(AdcPin.Start, true);

    public Bench AwaitFrame()
    {
        Clock.Wait(Adc.NextFrameAt(Clock.Now) - Clock.Now);
        return this;
    }

    public Bench Send(string hex, int chips = 1)
    {
        Exchange(hex, 0, chips);
        return this;
    }

    /// <summary>Sends a command, and returns the bytes that the zeros after it bring back.</summary>
    public byte[] Exchange(string hex, int answerBytes, int chips = 1)
    {
        byte[] send = [.. Convert.FromHexString(hex), .. new byte[answerBytes]];
        byte[] receive = new byte[send.Length];
        Adc.SelectChips(chips);
        Adc.Transfer(send, receive);
        Adc.SelectChips(0);
        return receive[^answerBytes..];
    }

    /// <summary>The status word and samples of the newest frame, as signed 24-bit words.</summary>
    public int[] ReadWords(int count = 9, int chips = 1) => AdcCodes.FromBytes(Exchange("12", 3 * count, chips));

    public int[] ReadFirstChannel(int frames) => [.. Enumerable.Range(0, frames).Select(_ => AwaitFrame().ReadWords()[1])];
}
