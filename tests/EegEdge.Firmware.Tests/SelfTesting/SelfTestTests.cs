using EegEdge.Devices.Flashing;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Counting;

namespace EegEdge.Firmware.Tests;

public sealed class SelfTestTests
{
    [Fact]
    public void A_sound_device_passes_every_item_and_measures_what_is_so()
    {
        var lines = Counted.Run(() =>
            Bench.Ready(Bench.Options() with { ClockError = 0.02, InstructionsPerSecond = 1_000_000 }).Uart.Lines);

        var items = lines.Where(line => line.Type == "test").ToDictionary(line => line["item"], line => line.Number("value"));
        Assert.Equal("passed=12 failed=0 skipped=0", lines.Single(line => line.Type == "tested").Rest);
        Assert.Equal((0x1E, 128), (items["chip-id"], items["test-period"]));
        Assert.InRange(items["test-amplitude"], 3748, 3752);
        Assert.InRange(items["noise"], 600, 1350);
        Assert.InRange(items["sample-rate"], 254_600, 255_400);
        Assert.InRange(items["speed"], 980, 1000);
        Assert.All(
            lines.TakeWhile(line => line.Type != "epoch").Where(line => line.Type == "state"),
            line => Assert.Equal("STARTING", line["state"]));
    }

    [Fact]
    public void The_load_that_it_reports_is_the_load_that_follows()
    {
        var (reported, measured) = Counted.Run(() =>
        {
            var bench = new Bench();
            var random = new Random(1);
            bench.Device.Adc.Signal = (_, _) => random.Next(-4000, 4000);
            bench.Uart.Await(line => line.Type == "epoch", 15);
            long before = bench.Device.BusyTime;
            bench.Device.RunFor(20);
            return (bench.Uart.All("test").Single(line => line["item"] == "load").Number("value"), (bench.Device.BusyTime - before) / 20e7);
        });

        Assert.Equal(measured, reported, 5.0);
    }

    [Theory]
    [InlineData(200_000, "fail")]
    [InlineData(350_000, "fail")]
    [InlineData(450_000, "fail")]
    [InlineData(700_000, "pass")]
    public void The_load_item_fails_whenever_the_loop_would(int speed, string result) => Counted.Run(() =>
    {
        var bench = new Bench(Bench.Options() with { InstructionsPerSecond = speed });

        bench.Uart.Await(line => line.Type == "tested", 60);
        bench.Device.RunFor(30);

        Assert.Equal(result, bench.Uart.All("test").Single(line => line["item"] == "load")["result"]);

        // Below the estimated speed, a long step that meets a collection can cost one frame, which is bridged.
        Assert.Equal(result == "pass", bench.Uart.All("epoch").Sum(epoch => epoch.Number("lost")) <= 1);
        Assert.Equal(result == "pass" ? "none" : "overload", bench.Uart.Last("state")["reason"]);
    });

    [Fact]
    public void A_listener_that_keeps_the_loop_busy_meanwhile_does_not_fail_it() => Counted.Run(() =>
    {
        var bench = new Bench();

        while (bench.Uart.All("tested").Length == 0)
        {
            bench.Uart.Do("status");
        }

        Assert.Equal("0", bench.Uart.Last("tested")["failed"]);
    });

    [Fact]
    public void On_command_it_withdraws_OK_runs_again_and_closes_an_open_seizure()
    {
        var bench = Bench.Ready();
        bench.Microvolts = Bench.Seizing;
        bench.Uart.AwaitState("ALARM");
        bench.Microvolts = Bench.Resting;

        bench.Uart.Do("selftest");

        bench.Uart.AwaitState("STARTING", 0.5);
        bench.Uart.AwaitState("OK");
        Assert.Equal((2, "0"), (bench.Uart.All("tested").Length, bench.Uart.Last("epoch")["n"]));
        Assert.Equal("alarm-end", bench.Uart.Log()[^1]["kind"]);
    }

    [Theory]
    [InlineData("selftest", "", true)]
    [InlineData("set", "sensitivity 2", true)]
    [InlineData("set", "reference FZ", false)]
    public void The_pipeline_and_so_the_wearers_baseline_is_kept_unless_the_wiring_changes(string command, string arguments, bool isKept)
    {
        var bench = Bench.Ready(Bench.Options(Wirings.Referential()));
        var before = bench.Device.Firmware.Pipeline;

        bench.Uart.Do(command, arguments);
        bench.Uart.Await(line => line.Type == "epoch" && line["n"] == "0", 15);

        Assert.Equal(isKept, ReferenceEquals(before, bench.Device.Firmware.Pipeline));
    }

    [Fact]
    public void With_no_chip_it_is_a_fault_until_one_is_plugged_in()
    {
        var bench = new Bench();
        bench.Device.Adc.IsConnected = false;

        AssertStaysFaulty(bench, "no-chip", "chip-id");

        Assert.Equal("passed=4 failed=1 skipped=7", bench.Uart.Last("tested").Rest);
        bench.Device.Adc.IsConnected = true;
        bench.Uart.AwaitState("OK");
        Assert.Equal(["boot", "fault", "recovered"], bench.Uart.Log().Select(entry => entry["kind"]));
    }

    [Fact]
    public void Another_part_than_the_settings_name_is_a_fault() =>
        AssertStaysFaulty(FlashedWith(Wirings.Pairs(channelsPerChip: 6)), "no-chip", "chip-id");

    [Fact]
    public void A_clock_other_than_the_settings_name_is_a_fault() =>
        AssertStaysFaulty(new Bench(Bench.Options() with { ClockError = -0.2 }), "self-test", "sample-rate", seconds: 6);

    [Fact]
    public void A_chip_that_gives_no_frames_fails_the_item_that_waits_for_them()
    {
        var bench = new Bench();
        bench.Device.Adc.StuckDataReady = false;

        AssertStaysFaulty(bench, "no-data", "sample-rate");
    }

    [Fact]
    public void Without_a_model_it_is_a_fault_that_can_still_record_and_take_an_upload()
    {
        var bench = new Bench(Bench.Options() with { BuiltInModel = SyntheticModel.Create(["C3-C4"]).ToBytes() });
        AssertStaysFaulty(bench, "no-model", "model");
        Assert.Contains("C3", bench.Uart.Status("model")["message"], StringComparison.Ordinal);

        bench.Uart.Do("stream", "1");
        bench.Uart.Await(line => line.Type == "raw", 10);
        bench.Uart.Lines.Clear();
        bench.Device.RunFor(10);
        Assert.InRange(bench.Uart.All("raw").Sum(line => line.Rest.Length / 4), 2400, 2600);

        bench.Uart.Transfer(SyntheticModel.Create().ToBytes());
        bench.Uart.Do("commit");
        bench.Uart.AwaitState("OK");
    }

    [Fact]
    public void A_damaged_stored_model_gives_way_to_the_built_in_one_but_never_in_silence()
    {
        var bench = new Bench(Bench.Options() with { StoredModel = SyntheticModel.Create(["F7-T7"]).ToBytes() });
        bench.Device.Flash.Files["model.a"][40] ^= 1;

        Assert.Equal("model-damaged", bench.Uart.AwaitState("WARNING")["reason"]);

        Assert.Equal("built-in", bench.Uart.Last("model")["source"]);
        Assert.Equal("fail", bench.Uart.All("test")[0]["result"]);
    }

    private static Bench FlashedWith(DeviceSettings settings) => new(Bench.Options() with
    {
        Files = DeviceFiles.Build(settings, null).Where(file => file.Content != null).ToDictionary(file => file.Name, file => file.Content),
    });

    private static void AssertStaysFaulty(Bench bench, string reason, string item, double seconds = 4)
    {
        Assert.Equal(reason, bench.Uart.AwaitState("FAULT", seconds)["reason"]);
        bench.Device.RunFor(20);

        Assert.Contains(bench.Uart.All("test"), line => line["item"] == item && line["result"] == "fail");
        Assert.All(bench.Uart.All("state").SkipWhile(line => line["state"] == "STARTING"), line => Assert.Equal("FAULT", line["state"]));
        Assert.Empty(bench.Uart.All("epoch"));
    }
}
