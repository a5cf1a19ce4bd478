namespace EegEdge.Simulator.Chip;

/// <summary>The driver did something that a real chip need not forgive.</summary>
internal sealed class DatasheetViolationException(DatasheetRule rule)
    : Exception($"The driver broke a rule of the ADS1299: {Demand(rule)}.")
{
    public DatasheetRule Rule { get; } = rule;

    private static string Demand(DatasheetRule rule) => rule switch
    {
        DatasheetRule.ClockSource => "keep CLKSEL low on a board with its own oscillator",
        DatasheetRule.PowerOnTime => "wait 2^18 clock periods after power and clock, with RESET high",
        DatasheetRule.ResetAfterPowerOn => "reset the chip before using it",
        DatasheetRule.ResetPulseWidth => "RESET must stay low for 2 clock periods",
        DatasheetRule.WaitAfterCommand => "wait 18 clock periods after a reset, and 4 after WAKEUP, RDATAC or SDATAC",
        DatasheetRule.SerialClockLimit => "SCLK may be 20 MHz at most",
        DatasheetRule.DecodeTime => "a command's bytes must end 4 clock periods apart",
        DatasheetRule.ChipSelectHold => "CS must stay low for 4 clock periods after the last bit",
        DatasheetRule.ChipSelectRest => "CS must stay high for 2 clock periods",
        DatasheetRule.WholeCommand => "CS must stay low for a whole command",
        DatasheetRule.KnownOpcode => "send only the commands that the datasheet lists",
        DatasheetRule.LeaveContinuousReadFirst => "send SDATAC before any other command",
        DatasheetRule.OnlyWakeUpInStandby => "send nothing but WAKEUP in standby",
        DatasheetRule.ZerosWhileReading => "the chip decodes DIN during a read, so send zeros",
        DatasheetRule.FinishBeforeNextFrame => "in RDATAC a read must end 4 clock periods before the next DRDY",
        DatasheetRule.RegisterAddress => "the last register is 17",
        DatasheetRule.ReservedBits => "reserved bits must keep their fixed values",
        DatasheetRule.ForbiddenSetting => "data rate 7, gain 7 and test frequency 2 are not allowed",
        DatasheetRule.ShortPoweredDownChannel => "a powered-down channel must have its inputs shorted",
        DatasheetRule.ReferenceSettled => "turn the reference on 150 ms before converting",
        DatasheetRule.ReferenceRouting => "the SRB1 switch must suit the board's wiring",
        DatasheetRule.StartPinLowForCommands => "keep the START pin low",
        DatasheetRule.OneChipDrivesDataOut => "read cascaded chips one at a time",
        DatasheetRule.OneBiasAmplifier => "power only one chip's bias amplifier",
        DatasheetRule.StartTogether => "start both chips at once, at one rate",
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };
}
