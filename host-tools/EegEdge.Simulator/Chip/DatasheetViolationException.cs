namespace EegEdge.Simulator.Chip;

/// <summary>What the ADS1299's datasheet (SBAS499C) asks of a driver.</summary>
internal enum Rule
{
    ClockSource,
    PowerOnTime,
    ResetAfterPowerOn,
    ResetPulseWidth,
    WaitAfterCommand,
    SerialClockLimit,
    DecodeTime,
    ChipSelectHold,
    ChipSelectRest,
    WholeCommand,
    KnownOpcode,
    LeaveContinuousReadFirst,
    OnlyWakeUpInStandby,
    ZerosWhileReading,
    FinishBeforeNextFrame,
    RegisterAddress,
    ReservedBits,
    ForbiddenSetting,
    ShortPoweredDownChannel,
    ReferenceSettled,
    ReferenceRouting,
    StartPinLowForCommands,
    OneChipDrivesDataOut,
    OneBiasAmplifier,
    StartTogether,
}

/// <summary>The driver did something that a real chip need not forgive.</summary>
internal sealed class DatasheetViolationException(Rule rule, string detail) : Exception($"The driver broke the ADS1299's rule {rule}: {detail}.")
{
    public Rule Rule { get; } = rule;
}
