namespace EegEdge.Firmware.Adc;

/// <summary>The ADS1299's register addresses (datasheet 9.6).</summary>
internal enum Register
{
    Id = 0x00,
    Config1 = 0x01,
    Config2 = 0x02,
    Config3 = 0x03,
    LeadOff = 0x04,
    FirstChannel = 0x05,
    BiasSensePositive = 0x0D,
    BiasSenseNegative = 0x0E,
    LeadOffSensePositive = 0x0F,
    LeadOffSenseNegative = 0x10,
    Misc1 = 0x15,
    Config4 = 0x17,
}
