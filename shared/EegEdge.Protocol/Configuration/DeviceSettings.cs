namespace EegEdge.Firmware.Configuration;

/// <summary>How one device is wired and how it should behave. Pins are GPIO numbers.</summary>
/// <remarks>This folder's namespace names the firmware because programs are written against it.</remarks>
public sealed class DeviceSettings
{
    /// <summary>The value of a pin that is not wired.</summary>
    public const int NoPin = -1;

    /// <summary>The passkey of a device whose Bluetooth stays off.</summary>
    public const int NoPasskey = -1;

    /// <summary>The chip's own oscillator, which gives 250 samples a second.</summary>
    public const int StandardClockHertz = 2_048_000;

    /// <summary>The external clock that gives exactly 200 samples a second.</summary>
    public const int SlowClockHertz = 1_638_400;

    /// <summary>The name that the device advertises and reports.</summary>
    public string Name { get; set; } = "EegEdge";

    public int SclkPin { get; set; } = NoPin;

    public int MosiPin { get; set; } = NoPin;

    public int MisoPin { get; set; } = NoPin;

    public int ChipSelectPin { get; set; } = NoPin;

    public int SecondChipSelectPin { get; set; } = NoPin;

    public int DataReadyPin { get; set; } = NoPin;

    public int StartPin { get; set; } = NoPin;

    public int ResetPin { get; set; } = NoPin;

    public int PowerDownPin { get; set; } = NoPin;

    public int ClockSelectPin { get; set; } = NoPin;

    public int LedPin { get; set; } = NoPin;

    public int BuzzerPin { get; set; } = NoPin;

    /// <summary>A button to ground.</summary>
    public int ButtonPin { get; set; } = NoPin;

    public int UartTxPin { get; set; } = NoPin;

    public int UartRxPin { get; set; } = NoPin;

    /// <summary>An analogue input that senses the battery through a divider.</summary>
    public int BatteryPin { get; set; } = NoPin;

    /// <summary>The battery's voltage over that at <see cref="BatteryPin"/>, in thousandths.</summary>
    public int BatteryDivider { get; set; } = 2000;

    public int UartBaud { get; set; } = 921_600;

    public int SpiHertz { get; set; } = 3_000_000;

    public ChipLayout Layout { get; set; }

    /// <summary>4, 6 or 8: the part that the self-test expects.</summary>
    public int ChannelsPerChip { get; set; } = 8;

    /// <summary><see cref="StandardClockHertz"/> or <see cref="SlowClockHertz"/>.</summary>
    public int ClockHertz { get; set; } = StandardClockHertz;

    /// <summary>True if an oscillator on the board feeds CLK; otherwise the first chip's own clocks both chips.</summary>
    public bool ExternalClock { get; set; }

    /// <summary>True if the chip must join every negative input to its SRB1 pin; false if the board routes them.</summary>
    public bool UseSrb1 { get; set; } = true;

    /// <summary>True if the processor can count DRDY pulses in hardware. It is stored, but the loop counts frames by the clock.</summary>
    public bool UsePulseCounter { get; set; }

    /// <summary>What each input is wired to, in order; empty for an unused input, which is powered down.</summary>
    public string[] Electrodes { get; set; } = new string[0];

    /// <summary>The electrode that the inputs are measured against.</summary>
    public string Reference { get; set; } = "";

    /// <summary>The six digits that Bluetooth pairing asks for, or <see cref="NoPasskey"/>.</summary>
    public int Passkey { get; set; } = NoPasskey;

    public bool BuzzerEnabled { get; set; } = true;

    /// <summary>Whether the chip senses loose electrodes, with a direct current of 6 nA.</summary>
    public bool LeadOffEnabled { get; set; } = true;

    /// <summary>How long a seizure lasts before the further alert.</summary>
    public int ProlongedSeconds { get; set; } = 300;

    /// <summary>Whether an alarm goes on sounding after the seizure, and after a reboot, until someone acknowledges it.</summary>
    public bool LatchEnabled { get; set; } = true;

    /// <summary>From -5 to 5, where 0 is the model as trained. Higher finds more seizures and raises more false alarms.</summary>
    public int Sensitivity { get; set; }

    public int ChipCount => Layout == ChipLayout.OneChip ? 1 : 2;

    public int InputCount => ChipCount * ChannelsPerChip;

    /// <summary>Frames a second: 250 or 200.</summary>
    public int SampleRate => ClockHertz / 8192;

    /// <summary>A mask with one bit for each input.</summary>
    internal int AllInputs => (1 << InputCount) - 1;

    /// <summary>Null if the settings are usable; otherwise a sentence that starts with the field at fault.</summary>
    public string? FindProblem() => SettingsRules.FindProblem(this);

    /// <summary>The pins in the order in which <see cref="SettingsRules"/> names them.</summary>
    internal int[] Pins() => new[]
    {
        SclkPin, MosiPin, MisoPin, ChipSelectPin, DataReadyPin, SecondChipSelectPin, StartPin, ResetPin, PowerDownPin,
        ClockSelectPin, LedPin, BuzzerPin, ButtonPin, UartTxPin, UartRxPin, BatteryPin,
    };
}
