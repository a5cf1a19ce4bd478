using EegEdge.Analysis;
using EegEdge.Devices.Messages;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Tests.WholeDevice;

public class EnduranceTests
{
    [Fact]
    public void A_day_brings_no_drift_no_loss_outside_flash_writes_and_no_heap_growth() => Counted.Run(() =>
    {
        const int Day = 24 * 3600;
        const double ClockError = 0.004;
        var device = new SimulatedDevice(new(Wearing.Board(), ModelFile.BuiltInBytes()) { ClockError = ClockError, ClockDrift = 0.005 });
        var epochs = new List<(double Delay, long Number, int Score, int Lost)>();
        var decoder = device.Uart.Listen(message =>
        {
            if (message is EpochMessage epoch)
            {
                epochs.Add((device.Seconds - (2 * (epoch.Number + 1)), epoch.Number, epoch.Score, epoch.FramesLost));
            }
        });
        device.Boot(Wearing.Loop(device.Settings, WearerScript.Story));

        // A gap would move the last pass's scores, which are compared below.
        device.Flash.WriteStall = 0;
        device.RunFor(1);
        var (heap, allocations) = (device.Heap.UsedBytes, device.Clock.Tally.Allocations);
        device.RunFor(Day / (1 + ClockError));

        var counters = device.Firmware.Counters;
        Assert.Equal(Enumerable.Range(0, Day / 2), epochs.Select(epoch => (int)epoch.Number));
        Assert.Equal((counters.FlashLost, 0), (counters.FramesLost, counters.PhaseSlips));
        Assert.All(epochs, epoch => Assert.InRange(epoch.Delay, 0, 1));
        Assert.Equal((0, 0), (decoder.DamagedLines, decoder.MissedReports));
        Assert.Equal(allocations, device.Clock.Tally.Allocations);
        Assert.InRange(device.Heap.UsedBytes, 10_000, heap);
        Assert.InRange(device.Flash.Files.Values.Sum(file => file.Length), 1, 128 * 1024);

        // The day's last pass of the story is judged as one was when the baseline had long settled, so nothing has crept.
        int[][] passes = [.. epochs.Select(epoch => epoch.Score).Chunk((int)WearerScript.Story.Seconds / 2)];
        Assert.Equal(passes[passes.Length / 4], passes[^1]);
    });

    [Theory]
    [InlineData(int.MaxValue - 40, (1L << 31) - 30_000_000)]
    [InlineData(-40, (1L << 32) - 30_000_000)]
    [InlineData(-5000, ((1L << 32) * 1000) - 30_000_000)]
    public void Counters_and_a_clock_that_pass_their_32_bit_wrap_change_nothing(int counters, long microseconds)
    {
        Assert.Equal(Counted.Run(() => Wear(0, 0)), Counted.Run(() => Wear(counters, microseconds)));
    }

    private static string[] Wear(int counters, long microseconds)
    {
        var device =
            new SimulatedDevice(new(Wearing.Board(), ModelFile.BuiltInBytes()) { ClockStart = microseconds * SimulatedClock.Microsecond });
        device.Firmware.PresetCounters(counters);
        var wearing = new Wearing(device);
        var raw = new List<RawMessage>();
        var decoder = device.Uart.Listen(message => raw.AddRange(message is RawMessage frames ? [frames] : []));
        device.Boot(Wearing.Loop(device.Settings, WearerScript.Story));
        wearing.Host.Ask("stream", 0b10);
        device.RunFor(81 - device.Seconds);

        Assert.Equal((0, 0), (decoder.DamagedLines, decoder.MissedReports));
        Assert.All(raw.Zip(raw.Skip(1)), pair =>
            Assert.Equal((uint)pair.First.Codes().Length, unchecked(pair.Second.Sequence - pair.First.Sequence)));
        Assert.Contains(wearing.Epochs, epoch => epoch.Alarm);
        return [.. wearing.Epochs.Select(
            epoch => $"{epoch.Number} {epoch.Score} {epoch.Alarm} {epoch.FramesLost} {string.Join(',', epoch.Codes)}")];
    }
}
