using EegEdge.Devices.Monitoring;

namespace EegEdge.Devices.Tests;

/// <summary>An alarm lasts until a person answers it, whether the device latches it or is too old to.</summary>
public sealed class AlarmLatchTests : IDisposable
{
    private const string Unlatched = "latched=0";
    private const string Latched = "latched=1 began=0 ago=70 lasted=42";

    private readonly ScriptedDevice _device = new();
    private readonly MonitorSession _session;

    public AlarmLatchTests()
    {
        _session = new MonitorSession(_device.Connect());
        After(0.2);
    }

    private int Acks => _device.Commands.Count(command => command == "ack");

    public void Dispose() => _device.Dispose();

    [Fact]
    public void A_listener_that_comes_after_the_seizure_sounds_and_knows_when_it_was()
    {
        var reading = Hear("OK", sound: 1, more: Latched);

        Assert.Equal((true, 42), (reading.Sound, reading.Alarm.LastedSeconds));
        Assert.Equal(70, (reading.Time - reading.Alarm.Began.Value).TotalSeconds, tolerance: 0.5);
        Assert.Equal(reading.Alarm, Hear("OK", sound: 1, more: Latched).Alarm);
        Assert.True(Hear("OK", more: Unlatched) is { Sound: false, Alarm: null });
    }

    [Fact]
    public void An_alarm_that_a_power_cut_takes_from_the_device_is_held_here_until_it_is_answered()
    {
        Hear("ALARM", sound: 1, more: Latched);

        for (int uptime = 1; uptime <= 2; uptime++)
        {
            _device.Report("state", $"{Unlatched} {ScriptedDevice.State(uptime: uptime)}");
            Assert.True(After(0.2) is { Sound: true, Alarm.LastedSeconds: 42 });
        }

        _session.Acknowledge();
        Assert.True(Hear("OK", more: Unlatched) is { Sound: false, Alarm: null });
    }

    [Fact]
    public void A_device_whose_latch_is_switched_off_is_not_latched_for()
    {
        Assert.True(Hear("ALARM", sound: 1, seizure: 6, more: Unlatched).Sound);
        Assert.True(Hear("OK", more: Unlatched) is { Sound: false, Alarm: null });
    }

    [Fact]
    public void An_older_devices_alarm_outlasts_its_seizure_a_lost_link_and_a_reboot()
    {
        var began = Hear("ALARM", sound: 1, seizure: 6).Alarm.Began;
        Hear("ALARM", sound: 1, seizure: 8);
        Hear("OK");

        Assert.True(After(7) is { Link: LinkState.Lost, Alarm: not null });
        var back = Hear("STARTING");
        Assert.Equal((true, new UnansweredAlarm(began, 8)), (back.Sound, back.Alarm));

        _session.Acknowledge();
        Assert.True(Hear("OK") is { Sound: false, Alarm: null });
        Assert.True(Hear("ALARM", sound: 1, seizure: 6) is { Sound: true, Alarm: not null });
    }

    [Fact]
    public void An_older_devices_alarm_that_was_answered_during_the_seizure_stays_answered()
    {
        Hear("ALARM", sound: 1, seizure: 6);
        Hear("ALARM", seizure: 8, acked: 1);

        Assert.True(Hear("OK") is { Sound: false, Alarm: null });
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(7, true)]
    public void The_wearers_button_answers_an_older_devices_alarm_and_a_marker_does_not(int code, bool soundsOn)
    {
        Hear("ALARM", sound: 1, seizure: 6);
        Hear("OK");
        _device.Report("event", $"n=6 kind=marker value={code} time=0 uptime=100 frame=0");

        Assert.Equal(soundsOn, Hear("OK").Sound);
    }

    [Fact]
    public void A_mute_silences_an_older_devices_alarm_only_while_it_lasts()
    {
        Hear("ALARM", sound: 1, seizure: 6);

        Assert.True(Hear("OK", muted: 2) is { Sound: false, Alarm: not null });
        Assert.True(Hear("OK").Sound);
    }

    [Theory]
    [InlineData("ALARM", "none", "")]
    [InlineData("FAULT", "signal", "")]
    [InlineData("WARNING", "battery-empty", "")]
    [InlineData("WARNING", "channel", "urgent=1")]
    public void On_a_one_way_link_an_answer_silences_that_alarm_and_nothing_that_comes_after(string state, string reason, string more)
    {
        Hear("ALARM", sound: 1, seizure: 40, more: Latched);
        _session.Acknowledge();

        Assert.False(Hear("WARNING", "risk", sound: 1, more: Latched).Sound);
        Assert.True(Hear(state, reason, sound: 1, more: $"{Latched} {more}").Sound);
    }

    [Fact]
    public void An_acknowledgement_that_was_lost_is_repeated_but_never_for_a_new_seizure()
    {
        Hear("OK", sound: 1, more: Latched);
        _session.Acknowledge();
        After(2.2);
        Assert.Equal(2, Acks);

        Hear("ALARM", sound: 1, seizure: 6, more: Latched);
        After(3);
        Assert.Equal(2, Acks);
    }

    [Fact]
    public void Answering_a_lost_link_leaves_the_devices_own_alarm_to_sound_when_it_is_back()
    {
        Hear("OK", sound: 1, more: Latched);
        After(7);
        _session.Acknowledge();

        Assert.True(Hear("OK", sound: 1, more: Latched) is { Sound: true, Alarm: not null });
        Assert.Equal(0, Acks);
    }

    private Reading Hear(
        string state, string reason = "none", int sound = 0, int seizure = 0, int acked = 0, int muted = 0, string more = "")
    {
        _device.Report(
            "state",
            $"state={state} reason={reason} acked={acked} muted={muted} sound={sound} seizure={seizure} prolonged=0 burden=0 "
            + $"uptime=100 {more} bad=");
        return After(0.1);
    }

    private Reading After(double seconds) => _device.Watch(_session, seconds);
}
