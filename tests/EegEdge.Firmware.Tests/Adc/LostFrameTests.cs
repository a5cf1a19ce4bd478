using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class LostFrameTests
{
    [Theory]
    [InlineData(-0.025, false, 800_000)]
    [InlineData(0, false, 800_000)]
    [InlineData(0.025, false, 800_000)]
    [InlineData(0.025, true, 800_000)]
    [InlineData(-0.025, false, 250_000)]
    [InlineData(0.025, false, 250_000)]
    [InlineData(0.025, true, 250_000)]
    public void The_count_equals_what_the_chip_overwrote_after_pauses_of_any_length(double clockError, bool pulseCounter, int speed)
    {
        var (counted, overwritten) = Counted.Run(() =>
        {
            var settings = Wirings.Pairs();
            settings.UsePulseCounter = pulseCounter;
            var bench = new Bench(Bench.Options(settings) with { ClockError = clockError, InstructionsPerSecond = speed });
            var device = bench.Device;
            Assert.True(device.RunUntil(() => device.Firmware.Counters.FramesRead > 0, 60));
            long before = device.Adc.Converter.FramesOverwritten;
            var random = new Random(1);
            for (int i = 0; i < 150; i++)
            {
                device.RunFor(random.NextDouble());
                device.Clock.Wait(random.NextInt64((i % 10 == 0 ? 900 : 60) * SimulatedClock.Millisecond));
            }

            // The count leans low until the loop has seen an edge again.
            long lag = long.MaxValue;
            device.RunFor(1);
            device.RunUntil(() => (lag = device.Adc.Converter.FramesOverwritten - before - device.Firmware.Counters.FramesLost) == 0, 3);
            return (device.Firmware.Counters.FramesLost, device.Firmware.Counters.FramesLost + lag);
        });

        Assert.True(overwritten > 1000);

        // An overloaded processor sees too few edges to know the period well enough for a gap of a second.
        Assert.Equal(overwritten, counted, speed < SimulatedClock.Esp32Speed && !pulseCounter ? overwritten * 0.001 : 0);
    }
}
