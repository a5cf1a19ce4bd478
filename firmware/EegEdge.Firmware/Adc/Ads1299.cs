using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Powers up, configures, starts and stops one or two ADS1299 chips. It never waits: the caller keeps the time.</summary>
internal sealed class Ads1299(IAdcPort port, DeviceSettings settings, InputMap inputs)
{
    /// <summary>What <see cref="PowerUp"/> returns when the chips are ready.</summary>
    public const int Ready = 0;

    /// <summary>What <see cref="PowerUp"/> returns when a chip is missing or is another part.</summary>
    public const int WrongId = -1;

    public const int Gain = 24;

    // 2^18 periods of the slowest clock are 160 ms (datasheet 11.1); the reference needs 150 ms (7.5).
    private const int PowerOnMicroseconds = 200_000;
    private const int ReferenceMicroseconds = 160_000;
    private const int ResetMicroseconds = 100;

    // The fields of datasheet 9.6.1.
    private const int IdPartBits = 0x1F;
    private const int IdOfFourChannels = 0x1C;
    private const int Config1SlowestRate = 0x96;
    private const int Config1SeparateReadBack = 0x40;
    private const int Config1ClockOut = 0x20;
    private const int Config2NoTest = 0xC0;
    private const int Config2FastInternalTest = 0xD1;
    private const int Config3Reference = 0xE0;
    private const int Config3Bias = 0x0C;
    private const int Config3BiasStatus = 0x01;
    private const int LeadOffSixNanoampsDirect = 0x00;
    private const int ChannelGain24 = 0x60;
    private const int ChannelOff = 0x81;
    private const int Misc1Srb1 = 0x20;
    private const int Config4Comparators = 0x02;

    private readonly ChipBus _bus = new(port);
    private int _mismatches;

    /// <summary>The part bits of the ID register that was read last.</summary>
    public int Part { get; private set; }

    /// <summary>The ID bits that name the part in the settings; the top three bits are a revision.</summary>
    public int ExpectedPart => IdOfFourChannels + ((settings.ChannelsPerChip - 4) / 2);

    /// <summary>Runs one stage, counted from 0, of the datasheet's power-up order (10.1.2).</summary>
    /// <returns>The microseconds to wait before the next stage, <see cref="Ready"/> or <see cref="WrongId"/>.</returns>
    public int PowerUp(int stage)
    {
        bool twoChips = settings.ChipCount == 2;
        switch (stage)
        {
            case 0:
                port.SelectChips(0);
                port.Drive(AdcPin.Start, false);
                port.Drive(AdcPin.ClockSelect, !settings.ExternalClock);
                port.Drive(AdcPin.PowerDown, true);
                port.Drive(AdcPin.Reset, true);
                return PowerOnMicroseconds;
            case 1:
                Reset(0);
                return ResetMicroseconds;
            case 2:
                // The second chip may have no clock until the first one's output is on, so its power-on time starts here.
                return !Identify(0) ? WrongId : twoChips ? PowerOnMicroseconds : ReferenceMicroseconds;
            case 3 when twoChips:
                Reset(1);
                return ResetMicroseconds;
            case 4:
                return Identify(1) ? ReferenceMicroseconds : WrongId;
            default:
                return Ready;
        }
    }

    /// <summary>Writes every register, with conversions stopped, and returns how many did not read back.</summary>
    public int Configure(InputSource source)
    {
        _mismatches = 0;
        for (int chip = 0; chip < settings.ChipCount; chip++)
        {
            Configure(chip, source);
        }

        return _mismatches;
    }

    /// <summary>False if the first chip has been reset behind the driver's back. This clears DRDY and releases CS.</summary>
    public bool IsStillConfigured() => (_bus.Read(0, Register.Config3) & ~Config3BiasStatus) == Config3(0);

    public void Start() => SetConverting(true);

    public void Stop() => SetConverting(false);

    private void SetConverting(bool converting)
    {
        if (settings.StartPin == DeviceSettings.NoPin)
        {
            _bus.Send(0, converting ? Opcode.Start : Opcode.Stop);
        }
        else
        {
            port.Drive(AdcPin.Start, converting);
        }
    }

    private void Reset(int chip)
    {
        // The pin is shared, so it would undo the first chip's clock output if it were used for the second.
        if (chip == 0 && settings.ResetPin != DeviceSettings.NoPin)
        {
            port.Drive(AdcPin.Reset, false);
            port.Drive(AdcPin.Reset, true);
        }
        else
        {
            _bus.Send(chip, Opcode.StopContinuousRead);
            _bus.Send(chip, Opcode.Reset);
        }
    }

    private bool Identify(int chip)
    {
        _bus.Send(chip, Opcode.StopContinuousRead);
        if (CanReadBack(chip))
        {
            Part = _bus.Read(chip, Register.Id) & IdPartBits;
            if (Part != ExpectedPart)
            {
                return false;
            }
        }

        _bus.Write(chip, Register.Config1, Config1(chip));
        _bus.Write(chip, Register.Config3, Config3(chip));
        return true;
    }

    private void Configure(int chip, InputSource source)
    {
        int channels = settings.ChannelsPerChip;
        int shift = chip * channels;
        int onElectrodes = source == InputSource.Electrodes ? (1 << channels) - 1 : 0;
        bool leadOff = settings.LeadOffEnabled;

        Set(chip, Register.Config1, Config1(chip));
        Set(chip, Register.Config2, source == InputSource.TestSignal ? Config2FastInternalTest : Config2NoTest);
        Set(chip, Register.Config3, Config3(chip));
        Set(chip, Register.LeadOff, LeadOffSixNanoampsDirect);
        for (int channel = 0; channel < channels; channel++)
        {
            bool used = ((inputs.Used >> (shift + channel)) & 1) != 0;
            Set(chip, Register.FirstChannel + channel, used ? ChannelGain24 | (int)source : ChannelOff);
        }

        Set(chip, Register.BiasSensePositive, chip == 0 ? inputs.SensedPositive & onElectrodes : 0);
        Set(chip, Register.BiasSenseNegative, chip == 0 ? inputs.SensedNegative & onElectrodes : 0);
        Set(chip, Register.LeadOffSensePositive, leadOff ? (inputs.SensedPositive >> shift) & onElectrodes : 0);
        Set(chip, Register.LeadOffSenseNegative, leadOff ? (inputs.SensedNegative >> shift) & onElectrodes : 0);
        Set(chip, Register.Misc1, settings.UseSrb1 && source == InputSource.Electrodes ? Misc1Srb1 : 0);
        Set(chip, Register.Config4, leadOff ? Config4Comparators : 0);
    }

    private void Set(int chip, Register register, int value)
    {
        _bus.Write(chip, register, value);
        int readOnly = register == Register.Config3 ? Config3BiasStatus : 0;
        if (CanReadBack(chip) && (_bus.Read(chip, register) & ~readOnly) != value)
        {
            _mismatches++;
        }
    }

    // In a daisy chain the second chip's DOUT does not reach the processor; the test signal checks that chip.
    private bool CanReadBack(int chip) => chip == 0 || settings.Layout != ChipLayout.DaisyChain;

    private int Config1(int chip) =>
        Config1SlowestRate
        | (settings.Layout == ChipLayout.Cascade ? Config1SeparateReadBack : 0)
        | (chip == 0 && settings.ChipCount == 2 && !settings.ExternalClock ? Config1ClockOut : 0);

    // Only one bias amplifier may drive the wearer.
    private static int Config3(int chip) => chip == 0 ? Config3Reference | Config3Bias : Config3Reference;
}
