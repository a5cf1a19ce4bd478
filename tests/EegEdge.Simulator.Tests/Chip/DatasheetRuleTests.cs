using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Chip;

namespace EegEdge.Simulator.Tests.Chip;

public class DatasheetRuleTests
{
    private static readonly Dictionary<string, (DatasheetRule Rule, Action Breach)> Breaches = new()
    {
        ["the chip's oscillator beside the board's"] =
            (DatasheetRule.ClockSource,
                () => new Bench(b => (b.ExternalClock, b.ClockSelectPin) = (true, 4)).Drive(AdcPin.ClockSelect, true)),
        ["a command while powered down"] = (DatasheetRule.PowerOnTime, () => new Bench().Wait(500).Send("11")),
        ["a command 127 ms after power"] = (DatasheetRule.PowerOnTime, () => new Bench().Power().Wait(127).Send("11")),
        ["a command 150 ms after power on the slow clock"] =
            (DatasheetRule.PowerOnTime, () => new Bench(b => b.ClockHertz = 1_638_400).Power().Wait(150).Send("11")),
        ["a command with RESET held low"] = (DatasheetRule.PowerOnTime, () => new Bench().Reset().Drive(AdcPin.Reset, false).Send("11")),
        ["a command to a second chip that has no clock"] = (DatasheetRule.PowerOnTime, () => Cascade().Reset().Send("11", 2)),
        ["no reset after power"] = (DatasheetRule.ResetAfterPowerOn, () => new Bench().Power().Wait(200).Send("11").Send("200000")),
        ["a reset pulse of 500 ns"] =
            (DatasheetRule.ResetPulseWidth,
                () => OnPins(chip => chip.SetResetPin(Later, false), chip => chip.SetResetPin(Later + 500, true))),
        ["a command straight after RESET"] = (DatasheetRule.WaitAfterCommand, () => new Bench().Ready().Send("0611")),
        ["a command straight after SDATAC"] = (DatasheetRule.WaitAfterCommand, () => new Bench().Reset().Send("11200000")),
        ["a command straight after WAKEUP"] = (DatasheetRule.WaitAfterCommand, () => new Bench().Ready().Send("04").Send("0208")),
        ["SCLK at 21 MHz"] = (DatasheetRule.SerialClockLimit, () => new Bench(b => b.SpiHertz = 21_000_000).Reset().Send("11")),
        ["gapless bytes at 4.2 MHz"] = (DatasheetRule.DecodeTime, () => new Bench(b => b.SpiHertz = 4_200_000).Ready()),
        ["gapless bytes at 4 MHz on the slow clock"] =
            (DatasheetRule.DecodeTime, () => new Bench(b => (b.SpiHertz, b.ClockHertz) = (4_000_000, 1_638_400)).Ready()),
        ["CS raised 1 µs after the last bit"] = (DatasheetRule.ChipSelectHold, () => OnPins(
            chip => chip.Serial.Select(Later, true),
            chip => chip.Serial.Exchange(Later, 4000, [0x11], new byte[1]),
            chip => chip.Serial.Select(Later + 5000, false))),
        ["CS high for 500 ns"] = (DatasheetRule.ChipSelectRest, () => OnPins(
            chip => chip.Serial.Select(Later, true),
            chip => chip.Serial.Select(Later + 5000, false),
            chip => chip.Serial.Select(Later + 5500, true))),
        ["CS raised inside WREG"] = (DatasheetRule.WholeCommand, () => new Bench().Ready().Send("450160")),
        ["an unknown opcode"] = (DatasheetRule.KnownOpcode, () => new Bench().Ready().Send("FF")),
        ["RREG in RDATAC"] = (DatasheetRule.LeaveContinuousReadFirst, () => new Bench().Reset().Send("200000")),
        ["RDATA in RDATAC"] = (DatasheetRule.LeaveContinuousReadFirst, () => new Bench().Ready().Send("10").Send("12")),
        ["START in standby"] = (DatasheetRule.OnlyWakeUpInStandby, () => new Bench().Ready().Send("04").Send("08")),
        ["ones on DIN during a read"] = (DatasheetRule.ZerosWhileReading, () => new Bench().Ready().Start().AwaitFrame().Send("12FFFFFF")),
        ["a continuous read across DRDY"] =
            (DatasheetRule.FinishBeforeNextFrame, () => new Bench().Ready().Start().Send("10").AwaitFrame().Wait(3.9).Exchange("", 27)),
        ["a register past the last"] = (DatasheetRule.RegisterAddress, () => new Bench().Ready().Send("37010000")),
        ["CONFIG1 without its fixed bits"] = (DatasheetRule.ReservedBits, () => new Bench().Ready().Send("410006")),
        ["CONFIG2 without its fixed bits"] = (DatasheetRule.ReservedBits, () => new Bench().Ready().Send("420010")),
        ["CONFIG3 without its fixed bits"] = (DatasheetRule.ReservedBits, () => new Bench().Ready().Send("430080")),
        ["LOFF as in the datasheet's own wrong example"] = (DatasheetRule.ReservedBits, () => new Bench().Ready().Send("440013")),
        ["MISC2 written"] = (DatasheetRule.ReservedBits, () => new Bench().Ready().Send("560001")),
        ["data rate 7"] = (DatasheetRule.ForbiddenSetting, () => new Bench().Ready().Send("410097")),
        ["test frequency 2"] = (DatasheetRule.ForbiddenSetting, () => new Bench().Ready().Send("4200D2")),
        ["gain 7"] = (DatasheetRule.ForbiddenSetting, () => new Bench().Ready().Send("450070")),
        ["a channel powered down on its electrode"] = (DatasheetRule.ShortPoweredDownChannel, () => new Bench().Ready().Send("450080")),
        ["converting with the reference off"] = (DatasheetRule.ReferenceSettled, () => new Bench().Reset().Send("11").Wait(200).Start()),
        ["converting 149 ms after the reference"] =
            (DatasheetRule.ReferenceSettled, () => new Bench().Reset().Send("11").Send("4300E0").Wait(149).Start()),
        ["SRB1 left open on a board that needs it"] =
            (DatasheetRule.ReferenceRouting, () => new Bench(b => b.UseSrb1 = true).Ready().Send("450060").Start()),
        ["SRB1 closed on a board of pairs"] =
            (DatasheetRule.ReferenceRouting, () => new Bench().Ready().Send("450060").Send("550020").Start()),
        ["STOP with the START pin high"] = (DatasheetRule.StartPinLowForCommands, () => new Bench().Ready().Start().Send("0A")),
        ["both cascaded chips read at once"] =
            (DatasheetRule.OneChipDrivesDataOut, () => Cascade().Ready().Start().AwaitFrame().ReadWords(9, 3)),
        ["two bias amplifiers"] = (DatasheetRule.OneBiasAmplifier, () => Cascade().Ready().Send("4300EC", 3)),
        ["chips started one after the other"] = (DatasheetRule.StartTogether, () => Cascade().Ready().Send("08", 1).Send("08", 2)),
    };

    private const long Later = 1_000_000_000;

    public static TheoryData<string> BreachNames => [.. Breaches.Keys];

    [Theory]
    [MemberData(nameof(BreachNames))]
    public void A_breach_is_caught(string name)
    {
        Assert.Equal(Breaches[name].Rule, Assert.Throws<DatasheetViolationException>(Breaches[name].Breach).Rule);
    }

    [Fact]
    public void Every_rule_has_a_breach_here()
    {
        Assert.Empty(Enum.GetValues<DatasheetRule>().Except(Breaches.Values.Select(breach => breach.Rule)));
    }

    [Fact]
    public void A_driver_is_not_blamed_for_a_reset_behind_its_back_until_it_has_reset_the_chip_itself()
    {
        var bench = new Bench().Ready();
        bench.Adc.ResetBehindDriver();

        Assert.Equal([0], bench.Exchange("2000", 1));
        Assert.Throws<DatasheetViolationException>(() => bench.Reset().Exchange("2000", 1));
    }

    private static Bench Cascade() => new(board => board.Layout = ChipLayout.Cascade);

    /// <summary>Goes past the port, whose calls are too slow to break the shortest timings.</summary>
    private static void OnPins(params Action<SimulatedChip>[] steps)
    {
        var chip = new Bench().Ready().Chip;
        Array.ForEach(steps, step => step(chip));
    }
}
