namespace EegEdge.Protocol;

/// <summary>What is wrong. The numbers are stored in the event log, so they never change.</summary>
public enum Reason
{
    None = 0,
    NoChip = 1,
    Registers = 2,
    NoData = 3,
    BadFrames = 4,
    ChipReset = 5,
    SelfTest = 6,
    NoModel = 7,
    Signal = 8,
    Overload = 9,
    Risk = 10,
    Channel = 11,
    FramesLost = 12,
    ModelDamaged = 13,
    Storage = 14,
    BatteryLow = 15,
    BatteryEmpty = 16,
}
