namespace EegEdge.Simulator.Chip;

/// <summary>The driver did something that a real chip need not forgive.</summary>
internal sealed class DatasheetViolationException(Rule rule) : Exception($"The driver broke a rule of the ADS1299: {Demand(rule)}.")
{
    public Rule Rule { get; } = rule;

    private static string Demand(Rule rule) => rule switch
    {
        Rule.ClockSource => "keep CLKSEL low on a board with its own oscillator",
        Rule.PowerOnTime => "wait 2^18 clock periods after power and clock, with RESET high",
        Rule.ResetAfterPowerOn => "reset the chip before using it",
        Rule.ResetPulseWidth => "RESET must stay low for 2 clock periods",
        Rule.WaitAfterCommand => "wait 18 clock periods after a reset, and 4 after WAKEUP, RDATAC or SDATAC",
        Rule.SerialClockLimit => "SCLK may be 20 MHz at most",
        Rule.DecodeTime => "a command's bytes must end 4 clock periods apart",
        Rule.ChipSelectHold => "CS must stay low for 4 clock periods after the last bit",
        Rule.ChipSelectRest => "CS must stay high for 2 clock periods",
        Rule.WholeCommand => "CS must stay low for a whole command",
        Rule.KnownOpcode => "send only the commands that the datasheet lists",
        Rule.LeaveContinuousReadFirst => "send SDATAC before any other command",
        Rule.OnlyWakeUpInStandby => "send nothing but WAKEUP in standby",
        Rule.ZerosWhileReading => "the chip decodes DIN during a read, so send zeros",
        Rule.FinishBeforeNextFrame => "in RDATAC a read must end 4 clock periods before the next DRDY",
        Rule.RegisterAddress => "the last register is 17",
        Rule.ReservedBits => "reserved bits must keep their fixed values",
        Rule.ForbiddenSetting => "data rate 7, gain 7 and test frequency 2 are not allowed",
        Rule.ShortPoweredDownChannel => "a powered-down channel must have its inputs shorted",
        Rule.ReferenceSettled => "turn the reference on 150 ms before converting",
        Rule.ReferenceRouting => "the SRB1 switch must suit the board's wiring",
        Rule.StartPinLowForCommands => "keep the START pin low",
        Rule.OneChipDrivesDataOut => "read cascaded chips one at a time",
        Rule.OneBiasAmplifier => "power only one chip's bias amplifier",
        Rule.StartTogether => "start both chips at once, at one rate",
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };
}
