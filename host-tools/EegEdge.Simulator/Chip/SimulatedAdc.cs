using System.Runtime.InteropServices;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Chip;

/// <summary>
/// A board's one or two chips, wired as its settings say. A driver that breaks one of the datasheet's rules
/// gets a <see cref="DatasheetViolationException"/>.
/// </summary>
internal sealed class SimulatedAdc : IAdcPort, IWordBus
{
    private readonly SimulatedClock _clock;
    private readonly DeviceSettings _wiring;
    private readonly SimulatedChip[] _chips;
    private readonly double _byteTime;
    private readonly ClockDrift _drift;
    private byte[] _secondOutput = [];
    private bool _powered;
    private bool _oscillatorSelected;
    private long _timeOfLastCall = long.MinValue / 2;
    private int _framesRead;

    /// <param name="clockError">How far the chips' clock is from nominal: 0.005 runs half a percent fast.</param>
    public SimulatedAdc(SimulatedClock clock, DeviceSettings wiring, double clockError = 0, ClockDrift drift = default)
    {
        (_clock, _wiring, _drift) = (clock, wiring, drift);
        _byteTime = 8.0 * SimulatedClock.Second / wiring.SpiHertz;
        double clockHertz = wiring.ClockHertz * (1 + clockError);
        _chips = [.. Enumerable.Range(0, wiring.ChipCount).Select(chip =>
            new SimulatedChip(wiring.ChannelsPerChip, clockHertz, chip * wiring.ChannelsPerChip, wiring.UseSrb1))];

        // A pin that the processor drives starts low; any other is tied to the level that works.
        _powered = !IsWired(AdcPin.PowerDown);
        _oscillatorSelected = !IsWired(AdcPin.ClockSelect) && !wiring.ExternalClock;
        Array.ForEach(_chips, chip => chip.SetResetPin(Now, !IsWired(AdcPin.Reset)));
        DistributeClock(Now);
    }

    /// <summary>The time as the chips' drifting clock tells it, in which all of their times are given.</summary>
    public long Now => _drift.ChipTime(_clock.Now);

    public IReadOnlyList<SimulatedChip> Chips => _chips;

    /// <summary>The first chip's conversions, which DRDY follows.</summary>
    public Converter Converter => _chips[0].Converter;

    /// <summary>What the electrodes pick up.</summary>
    public InputSignal Signal
    {
        get => _chips[0].Inputs.Signal;
        set => Array.ForEach(_chips, chip => chip.Inputs.Signal = value);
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

    public long PinReads { get; private set; }

    /// <summary>When DRDY will next fall.</summary>
    public long NextFrameAt(long after) => Converter.ReadyAt(Converter.Newest(after) + 1);

    public void ResetBehindDriver()
    {
        Array.ForEach(_chips, chip => chip.Upset(Now));
        DistributeClock(Now);
    }

    /// <summary>Leaves both pins of every input outside the mask open, as a user does who wires only what the model needs.</summary>
    public void WireOnly(int inputs)
    {
        foreach (var (index, chip) in _chips.Index())
        {
            chip.Inputs.OpenPositive = ~(inputs >> (index * _wiring.ChannelsPerChip)) & 0xFF;

            // A reference reaches every negative pin through the board or SRB1.
            chip.Inputs.OpenNegative = _wiring.Reference.Length > 0 ? 0 : chip.Inputs.OpenPositive;
        }
    }

    /// <summary>Takes these electrodes off the wearer, and puts all others back on.</summary>
    public void SetLooseElectrodes(params string[] electrodes)
    {
        var pins = _wiring.Electrodes.Select(name => InputWiring.Of(name, _wiring.Reference)).Chunk(_wiring.ChannelsPerChip);
        foreach (var (chip, inputs) in _chips.Zip(pins))
        {
            int MaskOf(Func<InputWiring, string> pin) =>
                inputs.Select((input, bit) => electrodes.Contains(pin(input), StringComparer.OrdinalIgnoreCase) ? 1 << bit : 0).Sum();

            chip.Inputs.LoosePositive = MaskOf(input => input.Positive);
            chip.Inputs.LooseNegative = MaskOf(input => input.Negative);
        }
    }

    public bool IsDataReady()
    {
        // The library reads the level first, and spends most of its time on the value that it returns.
        var price = _clock.Costs.PinRead;
        long now = BeginCall(new Price(price.Microseconds / 4));
        bool isReady = StuckDataReady ?? (IsConnected && Converter.IsDataReady(now));
        _clock.Charge(price with { Microseconds = price.Microseconds * 3 / 4 });
        PinReads++;
        return isReady;
    }

    public void SelectChips(int chips)
    {
        int changes = 0;
        for (int i = 0; i < _chips.Length; i++)
        {
            changes += _chips[i].Serial.IsSelected != (((chips >> i) & 1) != 0) ? 1 : 0;
        }

        long now = BeginCall(new Price(changes * (_clock.Costs.PinToggle.Microseconds + _clock.Costs.Adapter.Microseconds)));
        for (int i = 0; i < _chips.Length; i++)
        {
            _chips[i].Serial.Select(now, ((chips >> i) & 1) != 0);
        }
    }

    public void Transfer(byte[] send, byte[] receive) => Transfer(_clock.Costs.ByteTransfer, send, receive);

    public void Transfer(ushort[] send, ushort[] receive) =>
        Transfer(_clock.Costs.WordTransfer, MemoryMarshal.AsBytes(send.AsSpan()), MemoryMarshal.AsBytes(receive.AsSpan()));

    public void Drive(AdcPin pin, bool high)
    {
        long now = BeginCall(IsWired(pin) ? _clock.Costs.PinToggle : default);
        if (!IsWired(pin))
        {
            return;
        }

        _powered = pin == AdcPin.PowerDown ? high : _powered;
        _oscillatorSelected = pin == AdcPin.ClockSelect ? high : _oscillatorSelected;
        foreach (var chip in _chips)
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

        DistributeClock(now);
        if (!IsConnected)
        {
            ResetBehindDriver();
        }
    }

    private static void SlipOneBit(Span<byte> bytes)
    {
        for (int i = bytes.Length - 1; i >= 0; i--)
        {
            bytes[i] = (byte)((bytes[i] >> 1) | (i > 0 ? bytes[i - 1] << 7 : 0));
        }
    }

    private void Transfer(Price price, ReadOnlySpan<byte> send, Span<byte> receive)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(receive.Length, send.Length);
        long start = BeginCall(price);
        _clock.Wait((long)(send.Length * _byteTime));
        _timeOfLastCall = _clock.Now;
        receive.Clear();
        if (!IsConnected)
        {
            return;
        }

        foreach (var chip in _chips)
        {
            chip.Converter.ClearDataReady(start);
        }

        _chips[0].Serial.Exchange(start, _byteTime, send, receive);
        if (_chips.Length == 2)
        {
            ExchangeWithSecondChip(start, send, receive);
        }

        if (GarbleEvery > 0 && receive.Length >= _chips[0].FrameBytes && ++_framesRead % GarbleEvery == 0)
        {
            SlipOneBit(receive);
        }
    }

    private bool IsWired(AdcPin pin) => DeviceSettings.NoPin != pin switch
    {
        AdcPin.PowerDown => _wiring.PowerDownPin,
        AdcPin.Reset => _wiring.ResetPin,
        AdcPin.Start => _wiring.StartPin,
        _ => _wiring.ClockSelectPin,
    };

    /// <summary>Charges for a call, keeps the gap between calls that <see cref="IAdcPort"/> promises, and returns the time.</summary>
    private long BeginCall(Price price)
    {
        _clock.Charge(_clock.Costs.Adapter);
        _clock.Charge(price);
        long now = _clock.Now;
        _timeOfLastCall = Math.Max(now, _timeOfLastCall + (3 * SimulatedClock.Microsecond));
        _clock.Wait(_timeOfLastCall - now);
        return _drift.ChipTime(_timeOfLastCall);
    }

    /// <summary>Without an oscillator on the board, the second chip has a clock only while the first puts its own out.</summary>
    private void DistributeClock(long now)
    {
        bool firstRuns = _powered && (_wiring.ExternalClock || _oscillatorSelected);
        _chips[0].Require(!(_wiring.ExternalClock && _oscillatorSelected), DatasheetRule.ClockSource);
        _chips[0].SetRunning(now, firstRuns);
        if (_chips.Length == 2)
        {
            _chips[1].SetRunning(now, firstRuns && (_wiring.ExternalClock || _chips[0].Registers.OutputsClock));
        }
    }

    private void ExchangeWithSecondChip(long start, ReadOnlySpan<byte> send, Span<byte> receive)
    {
        var (first, second) = (_chips[0], _chips[1]);
        if (_secondOutput.Length < send.Length)
        {
            _secondOutput = new byte[send.Length];
        }

        Array.Clear(_secondOutput);
        second.Serial.Exchange(start, _byteTime, send, _secondOutput.AsSpan(0, send.Length));
        DistributeClock(start);
        second.Inputs.IsBodySaturated = first.Inputs.DrivesBiasFromOpenPin;

        // In a daisy chain the second chip's bits pass through the first one's shift register, a frame long.
        bool daisy = _wiring.Layout == ChipLayout.DaisyChain;
        int delay = !daisy ? 0 : first.Serial.IsSelected && first.Registers.DaisyChains ? first.FrameBytes : receive.Length;
        for (int i = delay; i < receive.Length; i++)
        {
            receive[i] |= _secondOutput[i - delay];
        }

        bool inStep = first.Converter.StartedAt == second.Converter.StartedAt && first.Converter.Period == second.Converter.Period;
        first.Require(daisy || !(first.Serial.DroveOutput && second.Serial.DroveOutput), DatasheetRule.OneChipDrivesDataOut);
        first.Require(!(first.Registers.BiasOn && second.Registers.BiasOn), DatasheetRule.OneBiasAmplifier);
        first.Require(inStep || !(first.Converter.IsRunning && second.Converter.IsRunning), DatasheetRule.StartTogether);
    }
}
