using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Chip;

/// <summary>
/// A board's one or two chips, wired as its settings say. A driver that breaks one of the datasheet's rules
/// gets a <see cref="DatasheetViolationException"/>.
/// </summary>
internal sealed class SimulatedAdc : IAdcPort, IPulseCounter
{
    private readonly SimulatedClock clock;
    private readonly DeviceSettings wiring;
    private readonly SimulatedChip[] chips;
    private readonly double byteTime;
    private byte[] secondOutput = [];
    private bool powered;
    private bool oscillatorSelected;
    private long instructionsAtPoll = -1;
    private long timeOfLastCall = long.MinValue / 2;
    private int framesRead;

    /// <param name="clockError">How far the chips' clock is from nominal: 0.005 runs half a percent fast.</param>
    public SimulatedAdc(SimulatedClock clock, DeviceSettings wiring, double clockError = 0)
    {
        (this.clock, this.wiring) = (clock, wiring);
        byteTime = 8.0 * SimulatedClock.Second / wiring.SpiHertz;
        chips = [.. Enumerable.Range(0, wiring.ChipCount).Select(chip =>
            new SimulatedChip(wiring.ChannelsPerChip, wiring.ClockHertz * (1 + clockError), chip * wiring.ChannelsPerChip, wiring.UseSrb1))];

        // A pin that the processor drives starts low; any other is tied to the level that works.
        powered = !IsWired(AdcPin.PowerDown);
        oscillatorSelected = !IsWired(AdcPin.ClockSelect) && !wiring.ExternalClock;
        Array.ForEach(chips, chip => chip.SetResetPin(clock.Now, !IsWired(AdcPin.Reset)));
        DistributeClock(clock.Now);
    }

    public IReadOnlyList<SimulatedChip> Chips => chips;

    /// <summary>The first chip's conversions, which DRDY follows.</summary>
    public Converter Converter => chips[0].Converter;

    /// <summary>What the electrodes pick up.</summary>
    public InputSignal Signal
    {
        get => chips[0].Inputs.Signal;
        set => Array.ForEach(chips, chip => chip.Inputs.Signal = value);
    }

    /// <summary>While false nothing answers, as with a loose connector; the chips then come back with their defaults.</summary>
    public bool IsConnected
    {
        get;
        set
        {
            if (value != field)
            {
                field = value;
                ResetBehindDriver();
            }
        }
    } = true;

    /// <summary>What <see cref="IsDataReady"/> returns whatever the chip does; null while the wire is sound.</summary>
    public bool? StuckDataReady { get; set; }

    /// <summary>When above 0, every so many frames arrive one bit late, as after a glitch on SCLK.</summary>
    public int GarbleEvery { get; set; }

    /// <summary>The most IL instructions between one poll of DRDY and the next, with the chip converting throughout.</summary>
    public long LongestStep { get; set; }

    /// <summary>When DRDY will next fall.</summary>
    public long NextFrameAt(long after) => Converter.ReadyAt(Converter.Newest(after) + 1);

    public void ResetBehindDriver()
    {
        Array.ForEach(chips, chip => chip.Upset(clock.Now));
        DistributeClock(clock.Now);
    }

    /// <summary>Takes these electrodes off the wearer, and puts all others back on.</summary>
    public void SetLooseElectrodes(params string[] electrodes)
    {
        var pins = wiring.Electrodes.Select(name => InputWiring.Of(name, wiring.Reference)).Chunk(wiring.ChannelsPerChip);
        foreach (var (chip, inputs) in chips.Zip(pins))
        {
            int MaskOf(Func<InputWiring, string> pin) =>
                inputs.Select((input, bit) => electrodes.Contains(pin(input), StringComparer.OrdinalIgnoreCase) ? 1 << bit : 0).Sum();
            chip.Inputs.LoosePositive = MaskOf(input => input.Positive);
            chip.Inputs.LooseNegative = MaskOf(input => input.Negative);
        }
    }

    public bool IsDataReady()
    {
        long now = BeginCall(PlatformCharges.PinRead);
        long instructions = clock.Tally.Instructions;
        LongestStep = instructionsAtPoll < 0 || !Converter.IsRunning ? LongestStep : Math.Max(LongestStep, instructions - instructionsAtPoll);
        instructionsAtPoll = Converter.IsRunning ? instructions : -1;
        return StuckDataReady ?? (IsConnected && Converter.IsDataReady(now));
    }

    public void SelectChips(int chips)
    {
        int changes = 0;
        for (int i = 0; i < this.chips.Length; i++)
        {
            changes += this.chips[i].Serial.IsSelected != (((chips >> i) & 1) != 0) ? 1 : 0;
        }

        long now = BeginCall(changes * PlatformCharges.PinToggle);
        for (int i = 0; i < this.chips.Length; i++)
        {
            this.chips[i].Serial.Select(now, ((chips >> i) & 1) != 0);
        }
    }

    public void Transfer(byte[] send, byte[] receive)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(receive.Length, send.Length);
        long start = BeginCall(PlatformCharges.SpiTransfer);
        clock.Wait((long)(send.Length * byteTime));
        timeOfLastCall = clock.Now;
        Array.Clear(receive);
        if (!IsConnected)
        {
            return;
        }

        foreach (var chip in chips)
        {
            chip.Converter.ClearDataReady(start);
        }

        chips[0].Serial.Exchange(start, byteTime, send, receive);
        if (chips.Length == 2)
        {
            ExchangeWithSecondChip(start, send, receive);
        }

        if (GarbleEvery > 0 && receive.Length >= chips[0].FrameBytes && ++framesRead % GarbleEvery == 0)
        {
            SlipOneBit(receive);
        }
    }

    public void Drive(AdcPin pin, bool high)
    {
        long now = BeginCall(IsWired(pin) ? PlatformCharges.PinWrite : 0);
        if (!IsWired(pin))
        {
            return;
        }

        powered = pin == AdcPin.PowerDown ? high : powered;
        oscillatorSelected = pin == AdcPin.ClockSelect ? high : oscillatorSelected;
        foreach (var chip in chips)
        {
            if (pin == AdcPin.Reset)
            {
                chip.SetResetPin(now, high);
            }
            else if (pin == AdcPin.Start)
            {
                chip.SetStartPin(now, high);
            }
        }

        instructionsAtPoll = pin == AdcPin.Start ? -1 : instructionsAtPoll;
        DistributeClock(now);
        if (!IsConnected)
        {
            ResetBehindDriver();
        }
    }

    int IPulseCounter.Read()
    {
        clock.Charge(PlatformCharges.PulseCounterRead);
        return (int)Converter.FramesSincePowerOn(clock.Now);
    }

    private static void SlipOneBit(byte[] bytes)
    {
        for (int i = bytes.Length - 1; i >= 0; i--)
        {
            bytes[i] = (byte)((bytes[i] >> 1) | (i > 0 ? bytes[i - 1] << 7 : 0));
        }
    }

    private bool IsWired(AdcPin pin) => DeviceSettings.NoPin != pin switch
    {
        AdcPin.PowerDown => wiring.PowerDownPin,
        AdcPin.Reset => wiring.ResetPin,
        AdcPin.Start => wiring.StartPin,
        _ => wiring.ClockSelectPin,
    };

    /// <summary>Charges for a call, keeps the gap between calls that <see cref="IAdcPort"/> promises, and returns the time.</summary>
    private long BeginCall(int charge)
    {
        clock.Charge(charge);
        long now = clock.Now;
        timeOfLastCall = Math.Max(now, timeOfLastCall + (3 * SimulatedClock.Microsecond));
        clock.Wait(timeOfLastCall - now);
        return timeOfLastCall;
    }

    /// <summary>Without an oscillator on the board, the second chip has a clock only while the first puts its own out.</summary>
    private void DistributeClock(long now)
    {
        bool firstRuns = powered && (wiring.ExternalClock || oscillatorSelected);
        chips[0].Require(!(wiring.ExternalClock && oscillatorSelected), Rule.ClockSource, "keep CLKSEL low on a board with its own oscillator");
        chips[0].SetRunning(now, firstRuns);
        if (chips.Length == 2)
        {
            chips[1].SetRunning(now, firstRuns && (wiring.ExternalClock || chips[0].Registers.OutputsClock));
        }
    }

    private void ExchangeWithSecondChip(long start, byte[] send, byte[] receive)
    {
        var (first, second) = (chips[0], chips[1]);
        if (secondOutput.Length < send.Length)
        {
            secondOutput = new byte[send.Length];
        }

        Array.Clear(secondOutput);
        second.Serial.Exchange(start, byteTime, send, secondOutput.AsSpan(0, send.Length));
        DistributeClock(start);

        // In a daisy chain the second chip's bits pass through the first one's shift register, a frame long.
        bool daisy = wiring.Layout == ChipLayout.DaisyChain;
        int delay = !daisy ? 0 : first.Serial.IsSelected && first.Registers.DaisyChains ? first.FrameBytes : receive.Length;
        for (int i = delay; i < receive.Length; i++)
        {
            receive[i] |= secondOutput[i - delay];
        }

        bool inStep = first.Converter.StartedAt == second.Converter.StartedAt && first.Converter.Period == second.Converter.Period;
        first.Require(daisy || !(first.Serial.DroveOutput && second.Serial.DroveOutput), Rule.OneChipDrivesDataOut, "read cascaded chips one at a time");
        first.Require(!(first.Registers.BiasOn && second.Registers.BiasOn), Rule.OneBiasAmplifier, "power only one chip's bias amplifier");
        first.Require(inStep || !(first.Converter.IsRunning && second.Converter.IsRunning), Rule.StartTogether, "start both chips at once, at one rate");
    }
}
