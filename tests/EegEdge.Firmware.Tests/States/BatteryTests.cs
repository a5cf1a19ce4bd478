using EegEdge.Firmware.States;

namespace EegEdge.Firmware.Tests;

public sealed class BatteryTests
{
    [Fact]
    public void It_warns_at_20_percent_and_sounds_at_10_once_each_however_noisy_the_reading()
    {
        var settings = Wirings.Pairs();
        settings.BatteryPin = 35;
        var bench = Bench.Ready(Bench.Options(settings));
        Assert.InRange(bench.Uart.Last("state").Number("battery"), 75, 80);

        for (var battery = bench.Device.Battery; battery.CellMillivolts > 3600; battery.CellMillivolts -= 2)
        {
            bench.Device.RunFor(battery.CellMillivolts > 3800 ? 0.1 : 1);
        }

        var states = bench.Uart.All("state");
        var low = states.First(state => state["reason"] == "battery-low");
        var empty = states.First(state => state["reason"] == "battery-empty");
        Assert.Equal(("WARNING", "0", "WARNING", "1"), (low["state"], low["sound"], empty["state"], empty["sound"]));
        Assert.Collection(
            bench.Uart.Log("2").Select(entry => entry["kind"] == "battery" ? entry.Number("value") : -1),
            percent => Assert.InRange(percent, 19, 20),
            percent => Assert.InRange(percent, 9, 10));
        Assert.True(bench.BeepsIn(8) > 0);

        bench.Uart.Do("ack");
        Assert.Equal(0, bench.BeepsIn(8));
        bench.Microvolts = Bench.Seizing;
        Assert.Equal("1", bench.Uart.AwaitState("ALARM")["sound"]);
    }

    [Fact]
    public void A_board_with_no_sense_pin_claims_no_charge() =>
        Assert.DoesNotContain("battery", Bench.Ready().Uart.Last("state").Rest, StringComparison.Ordinal);

    [Fact]
    public void The_charge_rises_with_the_voltage_from_0_to_100_in_small_steps()
    {
        int[] percents = [.. Enumerable.Range(2500, 2500).Select(BatteryGauge.PercentAt)];

        Assert.Equal((0, 100), (percents[0], percents[^1]));
        Assert.All(percents.Zip(percents.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 0, 1));
    }
}
