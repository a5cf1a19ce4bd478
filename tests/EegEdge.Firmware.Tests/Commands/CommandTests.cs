using System.Reflection;

namespace EegEdge.Firmware.Tests;

public sealed class CommandTests
{
    [Fact]
    public void Status_describes_the_device()
    {
        var uart = Bench.Ready(Bench.Options(Wirings.Referential())).Uart;
        uart.Lines.Clear();

        uart.Do("status");

        string version = typeof(Device).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion;
        Assert.Equal(
            $"protocol=1 firmware={version} name=EegEdge rate=250 gain=24 buzzer=1 leadoff=1 prolonged=300 " +
            "latch=1 sensitivity=0 hasBuzzer=0",
            uart.Last("device").Rest);
        Assert.Equal("reference=CZ electrodes=F7,T7,P7,F8,T8,P8,O1,", uart.Last("inputs").Rest);
        Assert.Equal(("built-in", "F7-T7,T7-P7,F8-T8,T8-P8"), (uart.Last("model")["source"], uart.Last("model")["channels"]));
        Assert.Equal(("OK", 0), (uart.Last("state")["state"], uart.Last("counts").Number("lost")));
    }

    [Theory]
    [InlineData("reboot", "", "unknown-command")]
    [InlineData("ack", "1", "bad-argument")]
    [InlineData("mute", "", "bad-argument")]
    [InlineData("mute", "3601", "bad-argument")]
    [InlineData("mute", "10 10", "bad-argument")]
    [InlineData("clock", "4294967296", "bad-argument")]
    [InlineData("mark", "0", "bad-argument")]
    [InlineData("stream", "256", "bad-argument")]
    [InlineData("upload", "32001", "bad-argument")]
    [InlineData("chunk", "0 00", "no-upload")]
    [InlineData("commit", "", "no-upload")]
    [InlineData("set", "passkey 123456", "bad-argument")]
    [InlineData("set", "buzzer 2", "bad-argument")]
    [InlineData("set", "sensitivity -", "bad-argument")]
    [InlineData("set", "sensitivity -6", "refused")]
    [InlineData("set", "prolonged 5", "refused")]
    [InlineData("set", "electrodes F7-T7,T7-P7", "refused")]
    [InlineData("set", "electrodes F7,T7,P7,F8,T8,P8,,", "refused")]
    public void A_wrong_command_gets_its_reason_and_writes_nothing(string verb, string arguments, string reason)
    {
        var bench = Bench.Ready();
        int writes = bench.Device.Flash.Writes;

        Assert.Equal(reason, bench.Uart.Ask(verb, arguments)["reason"]);
        Assert.Equal(writes, bench.Device.Flash.Writes);
        bench.Uart.AwaitState("OK");
    }

    [Fact]
    public void A_setting_takes_effect_and_survives_a_reboot()
    {
        var bench = Bench.Ready(Bench.Options(Wirings.Referential()));

        bench.Uart.Do("set", "buzzer 0");
        bench.Uart.Do("set", "leadoff 0");
        bench.Uart.Do("set", "prolonged 120");
        bench.Uart.Do("set", "sensitivity -1");
        bench.Uart.Do("set", "reference FZ");
        bench.Uart.Do("set", "electrodes ,,P8,T8,F8,P7,T7,F7");
        bench.Microvolts = Bench.Seizing;
        Assert.Equal("1", bench.Uart.AwaitState("ALARM")["sound"]);
        bench.Device.RunFor(4);

        Assert.Equal(0, bench.Device.Panel.Beeps);
        var rebooted = bench.Reboot().Uart;
        Assert.Contains(
            "buzzer=0 leadoff=0 prolonged=120 latch=1 sensitivity=-1", rebooted.Status("device").Rest, StringComparison.Ordinal);
        Assert.Equal("reference=FZ electrodes=,,P8,T8,F8,P7,T7,F7", rebooted.Last("inputs").Rest);
    }

    [Fact]
    public void Sensitivity_moves_the_level_of_the_same_signal()
    {
        string LevelAt(int sensitivity, double microvolts)
        {
            var bench = new Bench { Microvolts = microvolts };
            bench.Uart.Do("set", $"sensitivity {sensitivity}");
            return bench.Uart.Await(line => line.Type == "epoch" && line["n"] == "2", 20)["level"];
        }

        double borderline = Enumerable.Range(1, 15).Select(step => 20.0 * step).First(microvolts => LevelAt(0, microvolts) != "Normal");

        Assert.True(Enum.Parse<Core.RiskLevel>(LevelAt(-5, borderline)) < Enum.Parse<Core.RiskLevel>(LevelAt(5, borderline)));
    }

    [Fact]
    public void The_clock_dates_later_entries_past_2038_and_is_logged_only_when_it_moves()
    {
        const long Date = 4_000_000_000;
        var bench = Bench.Ready();

        bench.Uart.Do("clock", $"{Date}");
        bench.Uart.Do("clock", $"{Date}");
        bench.Device.RunFor(10);
        bench.Uart.Do("mark", "7");
        bench.Uart.Do("clock", $"{Date + 3600}");

        var log = bench.Uart.Log();
        Assert.Equal(["boot", "clock", "marker", "clock"], log.Select(entry => entry["kind"]));
        Assert.Equal((0, Date, 7), (log[0].Number("time"), log[1].Number("time"), log[2].Number("value")));
        Assert.InRange(log[2].Number("time") - Date, 10, 11);
        Assert.InRange(log[2].Number("frame") - log[1].Number("frame"), 2500, 2550);
        Assert.Equal(log.Select(entry => entry.Rest), bench.Uart.All("event").Select(line => line.Rest));
        Assert.Equal(["3", "4"], bench.Uart.Log("3").Select(entry => entry["n"]));
        Assert.Equal(("2", "3"), (bench.Uart.Last("ok")["entries"], bench.Uart.Last("ok")["first"]));
    }

    [Fact]
    public void A_listener_that_stops_reading_the_log_does_not_block_another()
    {
        var bench = Bench.Ready();
        for (int i = 0; i < 30; i++)
        {
            bench.Uart.Do("mark", "1");
        }

        var ble = bench.Device.Ble;
        ble.Connect();
        ble.Pair(Wirings.Passkey);
        ble.BytesPerSecond = 0;
        new Listener(bench.Device, ble).Send("log");
        bench.Device.RunFor(1);

        Assert.Equal("ok", bench.Uart.Ask("mute", "5").Type);
    }
}
