namespace EegEdge.Simulator.Chip;

/// <summary>What the ADS1299's datasheet (SBAS499C) asks of a driver. <see cref="DatasheetViolationException"/> spells each out.</summary>
internal enum DatasheetRule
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
