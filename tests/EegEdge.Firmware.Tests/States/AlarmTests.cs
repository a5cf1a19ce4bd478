namespace EegEdge.Firmware.Tests;

public sealed class AlarmTests
{
    private readonly Bench _bench = Bench.Ready();

    [Fact]
    public void A_seizure_warns_then_alarms_and_is_logged_with_its_length()
    {
        Assert.Equal(0, BeepsIn(4));
        Seize();
        Assert.Equal("risk", _bench.Uart.All("state").First(line => line["state"] == "WARNING")["reason"]);
        Assert.Equal(("1", "4"), (_bench.Uart.Last("state")["sound"], _bench.Uart.Last("state")["seizure"]));
        Assert.InRange(BeepsIn(26), 38, 40);

        Rest(40);
        _bench.Uart.Do("ack");

        Assert.Equal(0, BeepsIn(4));
        var log = _bench.Uart.Log("2");
        Assert.Equal(["alarm", "alarm-end", "ack"], log.Select(entry => entry["kind"]));
        Assert.InRange(log[1].Number("value"), 30, 32);
        int alarmEpochs = _bench.Uart.All("epoch").Count(epoch => epoch["alarm"] == "1");
        Assert.Equal(Math.Ceiling(alarmEpochs * 100 / 150.0), _bench.Uart.Status("state").Number("burden"));
        Rest(300);
        Assert.Equal(0, _bench.Uart.Last("state").Number("burden"));
    }

    [Fact]
    public void An_acknowledgement_lasts_through_a_lull_but_not_into_the_next_seizure()
    {
        Seize();
        _bench.Uart.Do("ack");
        Assert.Equal(0, BeepsIn(4));

        Rest(10);
        var resumed = Seize();
        Assert.Equal(("1", "0"), (resumed["acked"], resumed["sound"]));

        Rest(40);
        var next = Seize();
        Assert.Equal(("0", "1"), (next["acked"], next["sound"]));
    }

    [Fact]
    public void An_acknowledgement_given_beforehand_silences_nothing()
    {
        _bench.Uart.Do("ack");

        Assert.Equal("1", Seize()["sound"]);
    }

    [Fact]
    public void A_mute_ends_by_itself_and_never_hides_the_state()
    {
        _bench.Uart.Do("mute", "20");

        var alarm = Seize();

        Assert.InRange(alarm.Number("muted"), 13, 17);
        Assert.Equal(("0", 0), (alarm["sound"], BeepsIn(12)));
        _bench.Uart.Await(line => line.Type == "state" && line["sound"] == "1" && line["muted"] == "0", 5);
        Assert.True(BeepsIn(4) > 0);
    }

    [Fact]
    public void Five_minutes_sound_afresh_through_a_lull_an_acknowledgement_and_a_mute()
    {
        Seize();
        _bench.Uart.Do("ack");
        _bench.Uart.Do("mute", "3600");
        _bench.Device.RunFor(100);
        Rest(10);
        Seize();

        var alert = _bench.Uart.Await(line => line.Type == "state" && line["sound"] == "1", 300);

        Assert.Equal(("1", "300"), (alert["prolonged"], alert["seizure"]));
        Assert.InRange(BeepsIn(8), 15, 17);
        Assert.Equal(["alarm", "ack", "mute", "prolonged"], _bench.Uart.Log("2").Select(entry => entry["kind"]));
    }

    [Fact]
    public void A_fault_sounds_even_after_the_alarm_was_acknowledged()
    {
        Seize();
        _bench.Uart.Do("ack");

        _bench.Device.Adc.IsConnected = false;

        Assert.Equal("1", _bench.Uart.AwaitState("FAULT", 1)["sound"]);
        Assert.True(BeepsIn(8) > 0);
        _bench.Uart.Do("ack");
        Assert.Equal(0, BeepsIn(8));
    }

    [Fact]
    public void The_button_marks_acknowledges_mutes_and_unmutes()
    {
        Press(0.2);
        Seize();
        Press(0.2);
        Press(2.5);
        Press(2.5);

        Assert.Equal(
            ["marker 0", "alarm 4", "ack 0", "mute 600", "mute 0"],
            _bench.Uart.Log("2").Select(entry => $"{entry["kind"]} {entry["value"]}"));
    }

    [Fact]
    public void The_LED_has_a_pattern_of_its_own_for_each_state_and_none_is_steady()
    {
        List<double> shares = [LitShare()];
        _bench.Device.Adc.SetLooseElectrodes("F7");
        _bench.Uart.AwaitState("WARNING");
        shares.Add(LitShare());
        Seize();
        shares.Add(LitShare());
        _bench.Microvolts = Bench.Resting;
        _bench.Uart.Do("ack");
        _bench.Device.RunFor(20);
        _bench.Device.Adc.IsConnected = false;
        _bench.Uart.AwaitState("FAULT");
        shares.Add(LitShare());

        Assert.All(shares.Zip([1 / 32.0, 4 / 32.0, 16 / 32.0, 28 / 32.0]), pair => Assert.Equal(pair.Second, pair.First, 0.025));
    }

    private Line Seize()
    {
        _bench.Microvolts = Bench.Seizing;
        return _bench.Uart.AwaitState("ALARM");
    }

    private void Rest(double seconds)
    {
        _bench.Microvolts = Bench.Resting;
        _bench.Device.RunFor(seconds);
        Assert.Equal("OK", _bench.Uart.Last("state")["state"]);
    }

    private void Press(double seconds)
    {
        _bench.Device.Panel.IsPressed = true;
        _bench.Device.RunFor(seconds);
        _bench.Device.Panel.IsPressed = false;
        _bench.Device.RunFor(0.2);
    }

    private int BeepsIn(double seconds) => _bench.BeepsIn(seconds);

    private double LitShare() => Enumerable.Range(0, 800).Average(_ =>
    {
        _bench.Device.RunFor(0.01);
        return _bench.Device.Panel.IsLit ? 1 : 0;
    });
}
