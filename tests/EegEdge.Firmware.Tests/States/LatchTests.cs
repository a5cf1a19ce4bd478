namespace EegEdge.Firmware.Tests;

public sealed class LatchTests
{
    private const long Date = 1_800_000_000;

    private readonly Bench _bench = Bench.Ready();

    [Fact]
    public void An_alarm_sounds_on_after_the_seizure_and_tells_its_times_until_it_is_acknowledged()
    {
        _bench.Uart.Do("clock", $"{Date}");
        HaveSeizure(seconds: 20);
        _bench.Device.RunFor(600);

        var state = _bench.Uart.Status("state");
        Assert.Equal(("OK", "1", "1"), (state["state"], state["latched"], state["sound"]));
        Assert.InRange(state.Number("began") - Date, -2, 2);
        Assert.InRange(state.Number("lasted"), 20, 28);
        Assert.InRange(state.Number("ago"), 660, 668);
        Assert.True(BeepsIn(4) > 0);

        _bench.Uart.Do("ack");
        Assert.DoesNotContain("began", _bench.Uart.Status("state").Rest, StringComparison.Ordinal);
        Assert.Equal(("0", "0", 0), (_bench.Uart.Last("state")["latched"], _bench.Uart.Last("state")["sound"], BeepsIn(4)));
    }

    [Fact]
    public void It_outlasts_a_self_test_and_any_number_of_power_cuts_and_an_acknowledgement_does_too()
    {
        _bench.Uart.Do("clock", $"{Date}");
        HaveSeizure(seconds: 20);
        _bench.Uart.Do("selftest");
        var before = _bench.Uart.AwaitState("OK");

        var second = _bench.Reboot();
        second.Device.RunFor(2);
        var third = second.Reboot();
        var after = third.Uart.Status("state");
        Assert.Equal(("STARTING", "1", "1", "-1"), (after["state"], after["latched"], after["sound"], after["ago"]));
        Assert.Equal((before["began"], before["lasted"]), (after["began"], after["lasted"]));

        third.Uart.Do("clock", $"{before.Number("began") + 3600}");
        Assert.Equal(3600, third.Uart.Status("state").Number("ago"));
        third.Uart.AwaitState("OK");
        third.Uart.Do("ack");
        third.Device.RunFor(1);
        Assert.Equal("0", third.Reboot().Uart.Status("state")["latched"]);
    }

    [Fact]
    public void A_mute_only_postpones_it()
    {
        HaveSeizure(seconds: 10);
        _bench.Uart.Do("mute", "20");

        Assert.Equal((0, "1"), (BeepsIn(15), _bench.Uart.Last("state")["latched"]));
        Assert.True(BeepsIn(10) > 0);
    }

    [Fact]
    public void With_the_latch_off_the_sound_ends_with_the_seizure()
    {
        _bench.Uart.Do("set", "latch 0");
        _bench.Uart.AwaitState("OK");

        HaveSeizure(seconds: 10);

        Assert.All(
            _bench.Uart.All("state"), state => Assert.Equal(("0", state["state"] == "ALARM"), (state["latched"], state["sound"] == "1")));
        Assert.Equal("0", _bench.Reboot().Uart.Status("state")["sound"]);
    }

    [Fact]
    public void Electrodes_torn_off_in_a_seizure_are_urgent_and_never_calm()
    {
        _bench.Microvolts = Bench.Seizing;
        _bench.Uart.AwaitState("ALARM");
        _bench.Uart.Do("ack");

        _bench.Device.Adc.SetLooseElectrodes("T7", "T8");
        var riding = _bench.Uart.Await(line => line.Type == "state" && line["reason"] == "signal", 5);
        var fault = _bench.Uart.AwaitState("FAULT", 20);

        Assert.Equal(("ALARM", "1", "Unknown"), (riding["state"], riding["urgent"], _bench.Uart.Last("epoch")["level"]));
        Assert.Equal(("1", "1"), (fault["urgent"], fault["sound"]));

        // Three beeps every 2 s are the seizure's pattern; a plain fault has one in 4 s.
        Assert.InRange(BeepsIn(8), 11, 13);
    }

    private void HaveSeizure(double seconds)
    {
        _bench.Microvolts = Bench.Seizing;
        _bench.Uart.AwaitState("ALARM");
        _bench.Device.RunFor(seconds);
        _bench.Microvolts = Bench.Resting;
        _bench.Device.RunFor(40);
    }

    private int BeepsIn(double seconds) => _bench.BeepsIn(seconds);
}
