using EegEdge.Firmware.Configuration;

namespace EegEdge.Simulator.Tests.Chip;

/// <summary>The expected figures are the datasheet's.</summary>
public class ConversionTests
{
    private const int CleanStatus = unchecked((int)0xFFC00000);
    private const double MicrovoltsPerCode = 0.02235174;

    [Theory]
    [InlineData(4, "3C96C060006161616100000000000000000000000F000000")]
    [InlineData(6, "3D96C060006161616161610000000000000000000F000000")]
    [InlineData(8, "3E96C060006161616161616161000000000000000F000000")]
    public void Each_part_resets_to_its_defaults(int channels, string registers)
    {
        var bench = new Bench(board => board.ChannelsPerChip = channels).Ready().Send("450005").Send("06").Wait(1).Send("11");

        Assert.Equal(registers, Convert.ToHexString(bench.Exchange("2017", 24)));
    }

    [Theory]
    [InlineData(2_048_000, "96", 16.004, 4)]
    [InlineData(2_048_000, "94", 4.004, 1)]
    [InlineData(1_638_400, "96", 20.005, 5)]
    public void The_first_frame_follows_the_settling_time_and_the_rest_the_data_rate(
        int clock, string config1, double firstMs, double periodMs)
    {
        var bench = new Bench(board => board.ClockHertz = clock).Ready().Send("4100" + config1).Start();
        long start = bench.Clock.Now;

        Assert.False(bench.Adc.IsDataReady());
        Assert.Equal(firstMs, (bench.AwaitFrame().Clock.Now - start) / 1e6, 0.001);
        Assert.Equal(firstMs + periodMs, (bench.AwaitFrame().Clock.Now - start) / 1e6, 0.001);
        Assert.True(bench.Adc.IsDataReady());
    }

    [Fact]
    public void An_unread_frame_is_replaced()
    {
        var bench = new Bench().Ready().Send("450060").Start();
        bench.Adc.Signal = (time, _) => (int)(time / 4_000_000);
        int first = bench.AwaitFrame().ReadWords()[1];

        Assert.Equal(first + 3, bench.Wait(12).ReadWords()[1]);
        Assert.Equal(2, bench.Adc.Converter.FramesOverwritten);
    }

    [Fact]
    public void Traffic_to_any_device_clears_DRDY()
    {
        Assert.False(new Bench().Ready().Start().AwaitFrame().Send("00", chips: 0).Adc.IsDataReady());
    }

    [Fact]
    public void STOP_lets_one_more_conversion_finish_and_standby_none()
    {
        static long FramesAfter(string command)
        {
            var adc = new Bench().Ready().Send("08").AwaitFrame().Send(command).Wait(100).Adc;
            return adc.Converter.Newest(adc.Now);
        }

        // Standby also empties the output register.
        Assert.Equal((2, 0), (FramesAfter("0A"), FramesAfter("04")));
    }

    [Fact]
    public void Samples_scale_with_the_gain_clip_and_read_zero_when_powered_down()
    {
        var bench = new Bench().Ready().Send("45046060600081").Start();
        int[] codes = [-1, 9_000_000, -9_000_000, 2400, 5];
        bench.Adc.Signal = (_, input) => codes[input];

        Assert.Equal([CleanStatus, -1, 0x7FFFFF, -0x800000, 100, 0], bench.AwaitFrame().ReadWords(6));
        Assert.Equal("C00000FFFFFF7FFFFF800000", Convert.ToHexString(bench.Send("10").AwaitFrame().Exchange("", 12)));
    }

    [Theory]
    [InlineData("D0", 83886, 256)]
    [InlineData("D5", 167772, 128)]
    public void The_test_signal_has_its_amplitude_and_period(string config2, int amplitude, int period)
    {
        int[] samples = new Bench().Ready().Send("4200" + config2).Send("450065").Start().ReadFirstChannel(600);
        int[] rises = [.. Enumerable.Range(1, 599).Where(i => samples[i - 1] < 0 && samples[i] >= 0)];

        Assert.Equal(amplitude, (samples.Max() - samples.Min()) / 2.0, 30.0);
        Assert.Equal(period, rises[1] - rises[0]);
    }

    [Fact]
    public void Shorted_inputs_show_the_typical_offset_and_noise()
    {
        double[] microvolts = [.. new Bench().Ready().Start().ReadFirstChannel(2000).Select(code => code * MicrovoltsPerCode)];
        double mean = microvolts.Average();

        Assert.Equal(60, mean, 0.1);
        Assert.Equal(0.14, Math.Sqrt(microvolts.Average(value => (value - mean) * (value - mean))), 0.01);
    }

    [Fact]
    public void A_loose_electrode_rails_its_inputs_and_trips_only_comparators_that_are_on_and_sensing()
    {
        var bench = new Bench(board => board.Electrodes = ["F7-T7", "T7-P7", "F8-T8", "", "", "", "", ""]);
        bench.Ready().Send("4502606060").Start();
        bench.Adc.SetLooseElectrodes("T7");

        Assert.Equal([CleanStatus, 0x7FFFFF, 0x7FFFFF, 0], bench.Send("4F01FF00").AwaitFrame().ReadWords(4));
        Assert.Equal(CleanStatus | 0x02000, bench.Send("570002").ReadWords()[0]);
        Assert.Equal(CleanStatus | 0x02010, bench.Send("5000FF").ReadWords()[0]);
        Assert.Equal([0x02, 0x01], bench.Exchange("3201", 2));
    }

    [Fact]
    public void A_daisy_chain_gives_both_frames_in_one_read_and_a_cascade_one_on_each_select()
    {
        int[] expected = [CleanStatus, 100, 101, 102, 103, CleanStatus, 104, 105, 106, 107];
        var cascade = TwoChips(ChipLayout.Cascade);

        Assert.Equal(expected, TwoChips(ChipLayout.DaisyChain).ReadWords(10, chips: 3));
        Assert.Equal(expected, cascade.ReadWords(5, chips: 1).Concat(cascade.ReadWords(5, chips: 2)));
    }

    private static Bench TwoChips(ChipLayout layout)
    {
        var bench = new Bench(board => (board.Layout, board.ChannelsPerChip) = (layout, 4)).Ready().Send("450360606060", chips: 3).Start();
        bench.Adc.Signal = (_, input) => 100 + input;
        return bench.AwaitFrame();
    }
}
