using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class EventLogTests
{
    [Fact]
    public void Lesser_entries_share_one_write_within_five_minutes_and_a_quiet_device_writes_nothing()
    {
        var bench = Bench.Ready();
        int before = bench.Device.Flash.Writes;
        bench.Uart.Do("mark", "1");
        bench.Uart.Do("mute", "10");

        bench.Device.RunFor(290);
        Assert.Equal(before, bench.Device.Flash.Writes);
        bench.Device.RunFor(330);

        Assert.Equal(before + 1, bench.Device.Flash.Writes);
        Assert.Equal(
            ["1 boot", "2 marker", "3 mute", "4 boot"], bench.Reboot().Uart.Log().Select(entry => $"{entry["n"]} {entry["kind"]}"));
    }

    [Fact]
    public void A_burst_of_commands_loses_no_entry()
    {
        var bench = Bench.Ready();
        for (int code = 1; code <= 100; code++)
        {
            bench.Uart.Send("mark", $"{code}");
        }

        var markers = bench.Uart.Log("2").Where(entry => entry["kind"] == "marker");
        Assert.Equal(Enumerable.Range(1, 100), markers.Select(entry => (int)entry.Number("value")));
    }

    [Fact]
    public void A_contact_that_comes_and_goes_cannot_flood_the_log_but_a_lasting_fault_gets_in()
    {
        var bench = Bench.Ready(Bench.Options(Wirings.Referential()));
        for (int i = 0; i < 10; i++)
        {
            bench.Device.Adc.SetLooseElectrodes("CZ");
            bench.Uart.AwaitState("FAULT");
            bench.Device.Adc.SetLooseElectrodes();
            bench.Uart.AwaitState("OK");
        }

        Assert.Equal(6, bench.Uart.Log("2").Length);
        bench.Device.Adc.SetLooseElectrodes("CZ");
        bench.Device.RunFor(600);

        Assert.Equal("signal", Assert.Single(bench.Uart.Log("8"))["value"]);
    }

    [Fact]
    public void The_longest_flash_stall_in_a_seizure_is_counted_and_costs_no_epoch_and_no_alarm()
    {
        var settings = Wirings.Pairs();
        settings.Passkey = Configuration.DeviceSettings.NoPasskey;
        var bench = Bench.Ready(Bench.Options(settings));
        bench.Device.Flash.WriteStall = 400 * SimulatedClock.Millisecond;
        bench.Microvolts = Bench.Seizing;

        bench.Uart.AwaitState("ALARM");
        bench.Uart.Lines.Clear();
        bench.Device.RunFor(55);
        Assert.Equal(0, bench.Device.Firmware.Counters.FramesLost);
        bench.Device.RunFor(15);

        var counts = bench.Uart.Status("counts");
        Assert.InRange(counts.Number("flashLost"), 100, 103);
        Assert.Equal((counts.Number("flashLost"), bench.Device.Flash.Writes), (counts.Number("lost"), counts.Number("flashWrites")));
        Assert.All(bench.Uart.All("state"), state => Assert.Equal(("ALARM", "none"), (state["state"], state["reason"])));
        Assert.DoesNotContain(bench.Uart.All("epoch"), epoch => epoch["level"] == "Unknown");
    }

    [Fact]
    public void A_log_that_cannot_be_written_is_a_warning_until_it_can()
    {
        var bench = Bench.Ready();
        bench.Device.Flash.IsFull = true;
        bench.Uart.Do("mark", "1");
        bench.Uart.Log();

        Assert.Equal("storage", bench.Uart.AwaitState("WARNING", 3)["reason"]);
        Assert.Equal(1, bench.Uart.Status("counts").Number("logLost"));

        bench.Device.Flash.IsFull = false;
        bench.Uart.Do("mark", "2");
        bench.Uart.Log();
        bench.Uart.AwaitState("OK", 3);
    }
}
