namespace EegEdge.Firmware.Adc;

/// <summary>The ADS1299's commands (datasheet 9.5.3).</summary>
internal enum Opcode
{
    Reset = 0x06,
    Start = 0x08,
    Stop = 0x0A,
    StopContinuousRead = 0x11,
    ReadData = 0x12,
    ReadRegister = 0x20,
    WriteRegister = 0x40,
}
