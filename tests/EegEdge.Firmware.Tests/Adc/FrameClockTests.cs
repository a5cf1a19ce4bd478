using EegEdge.Firmware.Configuration;
using EegEdge.Simulator;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

/// <summary>Each frame that the chip converts holds its own number, so a repeat, a skip or a miscount shows in the raw stream.</summary>
public sealed class FrameClockTests
{
    [Theory]
    [InlineData("ESP32_BLE_REV0", ChipLayout.OneChip, -0.02, null)]
    [InlineData("ESP32_BLE_REV0", ChipLayout.OneChip, 0.02, null)]
    [InlineData("ESP32_BLE_REV0", ChipLayout.OneChip, 0.02, 650_000.0)]
    [InlineData("ESP32_C3", ChipLayout.DaisyChain, 0.02, null)]
    [InlineData("ESP32_S3_QUAD", ChipLayout.Cascade, -0.02, null)]
    public void No_frame_is_repeated_or_skipped_unnoticed_through_drift_and_pauses_of_any_length(
        string target, ChipLayout layout, double clockError, double? speed) => Counted.Run(() =>
    {
        var bench = Streaming(Bench.Options(Wirings.Pairs(layout)) with
        {
            Processor = ProcessorCosts.Of(target),
            InstructionsPerSecond = speed,
            ClockError = clockError,
            ClockDrift = 0.005,
        });
        var (device, counters) = (bench.Device, bench.Device.Firmware.Counters);
        var random = new Random(1);
        for (int i = 0; i < 150; i++)
        {
            device.RunFor(random.NextDouble());
            device.Clock.Wait(random.NextInt64((i % 10 == 0 ? 900 : 60) * SimulatedClock.Millisecond));
        }

        device.RunFor(1);

        var frames = FramesHeard(bench);
        Assert.InRange(frames.Length, 15_000, 25_000);
        Assert.Single(frames.Select(frame => frame.Number - frame.Content).Distinct());
        Assert.InRange(counters.FramesLost, 1000, 5000);
        Assert.Equal(frames[^1].Content - frames[0].Content + 1 - frames.Length, counters.FramesLost + counters.RawFramesLost);

        // After a pause an edge can be far enough off to be doubted, although the numbers above stayed true.
        Assert.InRange(counters.PhaseSlips, 0, 1);
    });

    [Fact]
    public void A_chip_whose_phase_jumps_is_found_out_within_half_a_second_and_followed() => Counted.Run(() =>
    {
        var bench = Streaming(Bench.Options());
        var device = bench.Device;
        device.RunFor(3);

        // Starting afresh between two edges moves every later one, and gives no other sign.
        device.Clock.Wait(device.Adc.NextFrameAt(device.Adc.Now) - device.Adc.Now + (2 * SimulatedClock.Millisecond));
        device.Adc.Converter.Start(device.Adc.Now - (16 * SimulatedClock.Millisecond), dataRateCode: 6, singleShot: false);
        device.RunFor(0.5);

        Assert.Equal(1, device.Firmware.Counters.PhaseSlips);
        Assert.Equal("frames-lost", bench.Uart.AwaitState("WARNING", 3)["reason"]);
        bench.Uart.AwaitState("OK", 5);
        Assert.Equal(1, bench.Uart.Status("counts").Number("slips"));
    });

    private static Bench Streaming(DeviceOptions options)
    {
        var bench = new Bench(options);
        int inputs = options.Settings.InputCount;
        bench.Device.Boot(Enumerable.Range(0, int.MaxValue).Select(frame =>
            Enumerable.Range(0, inputs).Select(input => input == 0 ? frame : bench.CodeAt(frame * 4_000_000L, input)).ToArray()));
        bench.Uart.Do("stream", "1");
        bench.Device.RunFor(0.5);
        return bench;
    }

    private static (long Number, int Content)[] FramesHeard(Bench bench) =>
    [
        .. bench.Uart.All("raw").SelectMany(line =>
            AdcCodes.FromBytes(Convert.FromBase64String(line.Rest)).Select((code, i) => (line.Sequence + i, code))),
    ];
}
