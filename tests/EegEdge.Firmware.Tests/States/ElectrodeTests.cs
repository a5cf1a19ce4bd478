using EegEdge.Firmware.Adc;

namespace EegEdge.Firmware.Tests;

public sealed class ElectrodeTests
{
    [Theory]
    [InlineData(false, "F7", "WARNING", "F7-T7:LeadOff")]
    [InlineData(false, "P8", "WARNING", "T8-P8:LeadOff")]
    [InlineData(false, "T7", "WARNING", "F7-T7:LeadOff,T7-P7:LeadOff")]
    [InlineData(true, "T8", "WARNING", "F8-T8:LeadOff,T8-P8:LeadOff")]
    [InlineData(true, "CZ", "FAULT", "F7-T7:LeadOff,T7-P7:LeadOff,F8-T8:LeadOff,T8-P8:LeadOff")]
    public void A_loose_electrode_names_its_channels_until_it_is_refitted(bool referential, string electrode, string state, string bad)
    {
        var bench = Bench.Ready(Bench.Options(referential ? Wirings.Referential() : Wirings.Pairs()));

        bench.Device.Adc.SetLooseElectrodes(electrode);

        Assert.Equal(bad, bench.Uart.AwaitState(state, 4)["bad"]);
        Assert.Equal(state == "FAULT", bench.Uart.Last("epoch")["level"] == "Unknown");
        bench.Device.Adc.SetLooseElectrodes();
        Assert.Equal("", bench.Uart.AwaitState("OK")["bad"]);
    }

    [Theory]
    [InlineData(0, "Flat")]
    [InlineData(0x7FFFFF, "Railed")]
    public void A_stuck_channel_is_named_and_the_others_still_find_a_seizure(int code, string quality)
    {
        var bench = Bench.Ready();
        bench.Device.Adc.Signal = (time, input) => input == 7 ? code : bench.CodeAt(time, input);

        Assert.Equal($"T8-P8:{quality}", bench.Uart.AwaitState("WARNING", 5)["bad"]);
        bench.Microvolts = Bench.Seizing;

        Assert.Equal("channel", bench.Uart.AwaitState("ALARM")["reason"]);
    }

    [Fact]
    public void An_electrode_that_the_model_does_not_read_may_be_left_off()
    {
        var bench = new Bench(Bench.Options(Wirings.Referential()));
        bench.Device.Adc.SetLooseElectrodes("O1");

        bench.Uart.AwaitState("OK");

        Assert.Equal("0", bench.Uart.Last("tested")["failed"]);
        Assert.Equal(0b0011_1111, bench.Device.Adc.Chips[0].Registers[(int)Register.BiasSensePositive]);
    }

    [Fact]
    public void Wired_as_its_page_says_the_default_board_senses_and_biases_no_open_pin()
    {
        const int BoldInputs = 0b0110_0110;
        var bench = Bench.Ready(Bench.Options(Devices.Boards.BoardProfile.Default.ToSettings()) with { WiredInputs = BoldInputs });
        var registers = bench.Device.Adc.Chips[0].Registers;

        Assert.Equal(("0", "Good,Good,Good,Good"), (bench.Uart.Last("tested")["failed"], bench.Uart.Last("epoch")["signals"]));
        Assert.Equal((BoldInputs, 0b0100_0100), (registers[(int)Register.BiasSensePositive], registers[(int)Register.BiasSenseNegative]));

        bench.Device.Adc.SetLooseElectrodes("P7");
        Assert.Equal("T7-P7:LeadOff", bench.Uart.AwaitState("WARNING", 4)["bad"]);
    }

    [Fact]
    public void An_electrode_shared_by_two_pairs_gets_one_current()
    {
        var inputs = new InputMap(Wirings.Pairs(channelsPerChip: 4), worn: -1);

        Assert.Equal((0b1111, 0b1010), (inputs.SensedPositive, inputs.SensedNegative));
    }
}
