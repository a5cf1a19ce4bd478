using EegEdge.Core;
using EegEdge.Devices.Messages;
using EegEdge.Devices.Monitoring;
using EegEdge.Protocol;
using static EegEdge.Devices.Tests.ScriptedDevice;

namespace EegEdge.Devices.Tests;

public sealed class MonitorSessionTests : IDisposable
{
    private readonly ScriptedDevice _device = new();
    private readonly MonitorSession _session;

    public MonitorSessionTests()
    {
        _session = new MonitorSession(_device.Connect());
        After(0.2);
    }

    public void Dispose() => _device.Dispose();

    [Fact]
    public void Within_four_seconds_silence_takes_the_level_away_and_sounds_the_alarm()
    {
        Assert.Equal(RiskLevel.Normal, AfterReport("epoch", Epoch()).Level);

        Assert.False(After(3.5).Sound);

        var lost = After(0.3);
        Assert.Equal((LinkState.Lost, null, true), (lost.Link, lost.State, lost.Sound));
        Assert.All(lost.Channels, channel => Assert.Equal(ChannelQuality.Unknown, channel.Quality));
    }

    [Fact]
    public void A_link_that_returns_does_not_bring_the_old_level_back()
    {
        AfterReport("epoch", Epoch());
        After(3.9);

        Assert.Equal(LinkState.Lost, AfterReport("counts", "lost=0").Link);
        Assert.True(AfterReport("state", State()) is { Link: LinkState.Live, Level: null });
    }

    [Fact]
    public void Heartbeats_alone_do_not_keep_a_level_alive()
    {
        AfterReport("epoch", Epoch());
        for (int beat = 0; beat < 3; beat++)
        {
            AfterReport("state", State());
            After(1.8);
        }

        Assert.Equal((LinkState.Live, null), (After(0.1).Link, After(0.1).Level));
    }

    [Theory]
    [InlineData("FAULT")]
    [InlineData("STARTING")]
    [InlineData("SOMETHING-NEW")]
    public void A_device_that_cannot_judge_has_no_level_until_its_next_epoch(string state)
    {
        AfterReport("epoch", Epoch());

        Assert.Null(AfterReport("state", State(state)).Level);
        Assert.Null(AfterReport("state", State()).Level);
        Assert.Equal(RiskLevel.Low, AfterReport("epoch", Epoch("Low")).Level);
    }

    [Theory]
    [InlineData(3600)]
    [InlineData(-3600)]
    public void A_computer_that_slept_or_had_its_clock_set_back_shows_no_old_level(double jump)
    {
        AfterReport("epoch", Epoch());
        _device.Time.Advance(jump);

        Assert.Null(_session.Poll().Level);
    }

    [Fact]
    public void A_device_that_never_speaks_counts_as_lost()
    {
        using var mute = new ScriptedDevice { OnCommand = (_, _) => { } };
        var session = new MonitorSession(mute.Connect());

        Assert.Equal(LinkState.Connecting, session.Poll().Link);
        mute.Time.Advance(6);
        Assert.True(session.Poll() is { Link: LinkState.Lost, Sound: true });
    }

    [Fact]
    public void Acknowledging_works_on_a_one_way_link_and_lasts_until_the_seizure_is_prolonged()
    {
        _device.OnCommand = (_, _) => { };
        Assert.True(AfterReport("state", State("ALARM", sound: 1)).Sound);

        _session.Acknowledge();

        Assert.Equal("ack", _device.Commands[^1]);
        Assert.False(AfterReport("state", State("ALARM", sound: 1)).Sound);
        Assert.True(AfterReport("state", State("ALARM", sound: 1, prolonged: 1)).Sound);
    }

    [Fact]
    public void Acknowledging_a_lost_link_silences_neither_the_device_nor_the_next_loss()
    {
        After(7);
        _session.Acknowledge();

        Assert.False(After(1).Sound);
        Assert.DoesNotContain("ack", _device.Commands);
        AfterReport("state", State());
        Assert.True(After(7).Sound);
    }

    [Fact]
    public void A_bad_channel_is_named_even_in_a_fault() =>
        Assert.Equal(
            [new ChannelSignal("F7-T7", ChannelQuality.Unknown), new ChannelSignal("T7-P7", ChannelQuality.LeadOff)],
            AfterReport("state", State("FAULT", "signal", bad: "T7-P7:LeadOff")).Channels);

    [Fact]
    public void A_device_that_rebooted_is_told_the_time_again()
    {
        AfterReport("state", State(uptime: 2));
        After(3);

        Assert.Equal(["status", "clock", "status", "clock"], _device.Commands.Select(command => command.Split(' ')[0]));
    }

    [Fact]
    public void The_tool_and_the_page_explain_every_reason_of_the_firmware_alike() =>
        Assert.All(Enum.GetValues<Reason>().Where(reason => reason != Reason.None), reason =>
            Assert.Contains($"'{Vocabulary.For(reason)}': '{ReasonText.Explain(reason)}'", WebPages.Monitor()));

    private Reading AfterReport(string type, string fields)
    {
        _device.Report(type, fields);
        return After(0.1);
    }

    private Reading After(double seconds) => _device.Watch(_session, seconds);
}
