namespace EegEdge.Simulator.Chip;

/// <summary>The first byte of each command (datasheet 9.5.3). The last two carry an address in their low five bits.</summary>
internal enum ChipCommand
{
    WakeUp = 0x02,
    Standby = 0x04,
    Reset = 0x06,
    Start = 0x08,
    Stop = 0x0A,
    ReadContinuously = 0x10,
    StopContinuousRead = 0x11,
    ReadData = 0x12,
    ReadRegisters = 0x20,
    WriteRegisters = 0x40,
}
