namespace EegEdge.Simulator.Chip;

/// <summary>The ADS1299's registers (datasheet 9.6). It shares no constant with the driver, so that it can catch a wrong one.</summary>
internal sealed class RegisterFile
{
    public const int Count = 0x18;

    public const int Id = 0x00;
    public const int Config1 = 0x01;
    public const int Config2 = 0x02;
    public const int Config3 = 0x03;
    public const int LeadOff = 0x04;
    public const int FirstChannel = 0x05;
    public const int BiasSensePositive = 0x0D;
    public const int BiasSenseNegative = 0x0E;
    public const int LeadOffSensePositive = 0x0F;
    public const int LeadOffSenseNegative = 0x10;
    public const int LeadOffStatusPositive = 0x12;
    public const int LeadOffStatusNegative = 0x13;
    public const int Gpio = 0x14;
    public const int Misc1 = 0x15;
    public const int Misc2 = 0x16;
    public const int Config4 = 0x17;

    private const int MostChannels = 8;

    private readonly byte[] _values = new byte[Count];

    public RegisterFile(int channels)
    {
        Channels = channels;
        Reset();
    }

    public int Channels { get; }

    public int DataRateCode => _values[Config1] & 7;

    public bool DaisyChains => !IsSet(Config1, 6);

    public bool OutputsClock => IsSet(Config1, 5);

    public bool ReferenceOn => IsSet(Config3, 7);

    public bool BiasOn => IsSet(Config3, 2);

    public bool Srb1Closed => IsSet(Misc1, 5);

    public bool SingleShot => IsSet(Config4, 3);

    public bool ComparatorsOn => IsSet(Config4, 1);

    public byte this[int address] => _values[address];

    public void Reset()
    {
        Array.Clear(_values);
        _values[Id] = (byte)(0x3C + ((Channels - 4) / 2));
        _values[Config1] = 0x96;
        _values[Config2] = 0xC0;
        _values[Config3] = 0x60;
        _values.AsSpan(FirstChannel, Channels).Fill(0x61);
        _values[Gpio] = 0x0F;
    }

    /// <summary>Stores a value, as far as the register is writable.</summary>
    public void Write(int address, byte value)
    {
        bool missingChannel = IsChannel(address) && address - FirstChannel >= Channels;
        if (address is not (Id or LeadOffStatusPositive or LeadOffStatusNegative) && !missingChannel)
        {
            _values[address] = address == Config3 ? (byte)(value & 0xFE) : value;
        }
    }

    /// <summary>The rule that writing this value would break, if any.</summary>
    public static DatasheetRule? FindBreach(int address, byte value)
    {
        (int fixedBits, int required) = address switch
        {
            Config1 => (0x98, 0x90),
            Config2 => (0xE8, 0xC0),
            Config3 => (0x60, 0x60),
            LeadOff => (0x10, 0),
            Misc1 => (0xDF, 0),
            Misc2 => (0xFF, 0),
            Config4 => (0xF5, 0),
            _ => (0, 0),
        };
        return (value & fixedBits) != required ? DatasheetRule.ReservedBits
            : address == Config1 && (value & 7) == 7 ? DatasheetRule.ForbiddenSetting
            : address == Config2 && (value & 3) == 2 ? DatasheetRule.ForbiddenSetting
            : IsChannel(address) && (value & 0x70) == 0x70 ? DatasheetRule.ForbiddenSetting
            : IsChannel(address) && value >= 0x80 && (value & 7) != 1 ? DatasheetRule.ShortPoweredDownChannel
            : null;
    }

    private static bool IsChannel(int address) => address is >= FirstChannel and < FirstChannel + MostChannels;

    private bool IsSet(int address, int bit) => ((_values[address] >> bit) & 1) != 0;
}
