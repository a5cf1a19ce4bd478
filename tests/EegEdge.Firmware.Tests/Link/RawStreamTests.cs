using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class RawStreamTests
{
    [Theory]
    [InlineData(0b1)]
    [InlineData(0b1000_0000_0001_0010)]
    [InlineData(0b11_1111_1111)]
    [InlineData(0xFFFF)]
    public void Each_sample_arrives_under_its_frame_number_through_a_gap_and_the_wrap(int mask)
    {
        var bench = new Bench(Bench.Options(Wirings.Pairs(ChipLayout.Cascade)) with { Processor = ProcessorCosts.Esp32S3 });
        var device = bench.Device;
        device.Firmware.PresetCounters(-2400);
        device.Boot(Enumerable.Range(0, int.MaxValue)
            .Select(frame => Enumerable.Range(0, 16).Select(input => Code(frame, input)).ToArray()));

        bench.Uart.Do("stream", $"{mask}");
        device.At(2, () => device.Clock.Wait(30 * SimulatedClock.Millisecond));
        device.RunFor(6);

        int[] inputs = [.. Enumerable.Range(0, 16).Where(input => ((mask >> input) & 1) != 0)];
        var frames = bench.Uart.All("raw").SelectMany(line => Convert.FromBase64String(line.Rest).Chunk(3 * inputs.Length)
            .Select((frame, i) => (Number: line.Sequence + (uint)i, Codes: AdcCodes.FromBytes(frame)))).ToArray();
        int first = Enumerable.Range(0, 100).Single(frame => Code(frame, inputs[0]) == frames[0].Codes[0]);
        Assert.All(frames, frame => Assert.Equal(
            inputs.Select(input => Code(first + (int)(frame.Number - frames[0].Number), input)), frame.Codes));
        Assert.True(frames[^1].Number < frames[0].Number);
        Assert.InRange(device.Firmware.Counters.FramesLost, 6, 10);
        Assert.Equal(device.Firmware.Counters.FramesLost, frames[^1].Number - frames[0].Number + 1 - frames.Length);
    }

    [Theory]
    [InlineData(0b1111_0000, false)]
    [InlineData(0b1111_1111, true)]
    public void A_stream_is_whole_if_it_fits_and_never_costs_an_epoch(int mask, bool losesFrames)
    {
        var (rawLost, qualities) = Counted.Run(() =>
        {
            var bench = Bench.Ready();
            bench.Uart.Do("stream", $"{mask}");
            for (int i = 0; i < 10; i++)
            {
                bench.Device.RunFor(3.1);
                bench.Uart.Do("status");
            }

            return (bench.Device.Firmware.Counters.RawFramesLost, bench.Uart.All("epoch").Select(epoch => epoch["quality"]).ToArray());
        });

        Assert.Equal(losesFrames, rawLost > 0);
        Assert.True(qualities.Length > 15);
        Assert.All(qualities, quality => Assert.Equal("Good", quality));
    }

    [Fact]
    public void A_mask_of_nothing_stops_the_stream_and_the_console_never_has_it()
    {
        var bench = new Bench();
        var console = new Listener(bench.Device, bench.Device.Console);
        bench.Uart.AwaitState("OK");
        bench.Uart.Do("stream", "15");
        bench.Uart.Await(line => line.Type == "raw", 1);

        bench.Uart.Do("stream", "0");
        bench.Uart.Lines.Clear();
        bench.Device.RunFor(2);

        Assert.Empty(bench.Uart.All("raw"));
        Assert.Equal(Enumerable.Range(0, console.Lines.Count).Select(i => (uint)i), console.Lines.Select(line => line.Sequence));
    }

    private static int Code(int frame, int input) => ((frame * 104_729) + (input * 999_983)) << 8 >> 8;
}
