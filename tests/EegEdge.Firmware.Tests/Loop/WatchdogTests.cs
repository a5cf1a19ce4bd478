using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class WatchdogTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(1.0)]
    [InlineData(1.9)]
    public void A_hung_loop_reboots_within_10_s_and_the_log_says_why(double phase)
    {
        var bench = Bench.Ready();
        bench.Device.Flash.WriteStall = 400 * SimulatedClock.Millisecond;
        bench.Device.RunFor(phase);
        long hungAt = bench.Device.Clock.Now;

        bench.Device.IsHung = true;
        Assert.True(bench.Device.RunUntil(() => bench.Device.Reboots == 1, 20));

        Assert.InRange(SimulatedClock.ToSeconds(bench.Device.Clock.Now - hungAt), 6, 10);
        bench.Uart.AwaitState("OK");
        Assert.Equal(["boot 0", "watchdog 0", "boot 0"], bench.Uart.Log().Select(entry => $"{entry["kind"]} {entry["value"]}"));
    }

    [Fact]
    public void An_alarm_that_was_not_yet_in_flash_survives_the_reboot()
    {
        var bench = Bench.Ready();
        bench.Microvolts = Bench.Seizing;
        bench.Uart.AwaitState("ALARM");

        bench.Device.IsHung = true;
        bench.Microvolts = Bench.Resting;

        Assert.Equal("1", bench.Uart.AwaitState("STARTING")["sound"]);
    }

    [Fact]
    public void The_longest_honest_work_does_not_trip_it() => Counted.Run(() =>
    {
        var bench = Bench.Ready(Bench.Options() with { BuiltInModel = Analysis.ModelFile.BuiltInBytes() });
        bench.Device.Flash.WriteStall = 400 * SimulatedClock.Millisecond;

        for (int upload = 0; upload < 2; upload++)
        {
            bench.Uart.Transfer(Analysis.ModelFile.BuiltInBytes());
            bench.Uart.Do("commit");
            bench.Uart.Await(line => line.Type == "epoch", 20);
        }

        Assert.Equal((0, "stored"), (bench.Device.Reboots, bench.Uart.Last("model")["source"]));
    });
}
