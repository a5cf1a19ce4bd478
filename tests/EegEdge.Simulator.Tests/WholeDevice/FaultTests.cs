using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Messages;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Tests.WholeDevice;

public class FaultTests
{
    private const double Deadline = 4;

    private static readonly WearerScript RestThenSeizure = new(new(Activity.Resting, 30), new(Activity.Seizure, 20));

    public static TheoryData<string, string, string, string> ChipFaults()
    {
        var cases = new TheoryData<string, string, string, string>();
        foreach (string board in new[] { "cerelog-8", "devkit", "cerelog-16", "meower-16" })
        {
            cases.Add(board, "no-chip", "FAULT", "no-chip");
            cases.Add(board, "drdy-stuck", "FAULT", "no-data");
            cases.Add(board, "chip-reset", "FAULT", "chip-reset");
            cases.Add(board, "lead-off", "WARNING", "channel");
            cases.Add(board, "bad-frame", "WARNING", "bad-frames");
            cases.Add(board, "gc-pause", "WARNING", "frames-lost");
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(ChipFaults))]
    public void A_fault_is_reported_within_4_s_and_monitoring_resumes_when_it_clears(string board, string name, string state, string reason)
    {
        // The faults fall early, midway and late in an epoch, and between frames.
        foreach (double start in new[] { 6.05, 7.0021, 7.9 })
        {
            var log = Play(Fault.All.Single(fault => fault.Name == name) with { Start = start, Every = null }, board);

            Assert.Equal("OK", StateAt(log, start).State.Text);
            Assert.Contains(
                log.States,
                change => change.Seconds <= start + Deadline && (change.State.State.Text, change.State.Reason.Text) == (state, reason));
            Assert.Equal(("OK", "none"), (StateAt(log, 20).State.Text, StateAt(log, 20).Reason.Text));
            Assert.Equal(Enumerable.Range(0, 25).Select(n => 2.0 * n), log.Epochs.Select(epoch => epoch.Start));
            Assert.Empty(log.Warnings);
            Assert.InRange(Assert.Single(Alarm.In(log.Epochs)).RaisedAt, 32, 44);
        }
    }

    [Theory]
    [InlineData("no-chip")]
    [InlineData("drdy-stuck")]
    public void A_device_with_no_data_never_says_Normal_or_OK(string name)
    {
        var log = Play(Fault.All.Single(fault => fault.Name == name) with { Start = 5, Duration = 15 });

        Assert.All(log.Epochs.Where(epoch => epoch.End > 5 && epoch.Start < 20), epoch => Assert.Equal(RiskLevel.Unknown, epoch.Level));
        Assert.All(Enumerable.Range(6, 15), second => Assert.Equal("FAULT", StateAt(log, second).State.Text));
        Assert.InRange(log.FramesLost, 15 * 250, 19 * 250);
    }

    [Fact]
    public void DRDY_stuck_low_is_a_fault_too()
    {
        var log = Play(new Fault("drdy-low", (device, _, on) => device.Adc.StuckDataReady = on ? true : null));

        Assert.Equal("FAULT", StateAt(log, 6).State.Text);
        Assert.Equal("OK", StateAt(log, 20).State.Text);
        Assert.Equal(25, log.Epochs.Count);
        Assert.Empty(log.Warnings);
        Assert.InRange(Assert.Single(Alarm.In(log.Epochs)).RaisedAt, 32, 44);
    }

    [Fact]
    public void A_loose_electrode_is_named_and_the_seizure_is_found_with_the_others()
    {
        var log = Play(Fault.LeadOff with { Duration = 100 });

        Assert.Equal([new ChannelSignal("F7-T7", ChannelQuality.LeadOff)], StateAt(log, 9).BadChannels);
        Assert.Single(Alarm.In(log.Epochs));
    }

    [Fact]
    public void A_dropped_link_is_reported_by_the_host_within_4_s_and_costs_no_frame()
    {
        var log = Play(Fault.LinkDrop with { Start = 6.3 });

        Assert.Equal([true, false], log.LinkChanges.Select(change => change.IsLost));
        Assert.InRange(log.LinkChanges[0].Seconds, 6.3, 6.3 + Deadline);
        Assert.InRange(log.LinkChanges[1].Seconds, 11.3, 11.3 + Deadline);
        Assert.Equal(0, log.FramesLost);
    }

    [Fact]
    public void A_corrupt_model_is_reported_within_4_s_and_an_upload_clears_it() => Counted.Run(() =>
    {
        var scenario = new Scenario(Wearing.Board(), SyntheticModel.Create()) { Fault = Fault.CorruptModel };
        var wearing = Wearing.Start(scenario, Wearing.Loop(scenario.Board, Wearing.Rest));
        wearing.Device.RunFor(Deadline);
        Assert.Equal(("WARNING", "model-damaged"), (wearing.State.State.Text, wearing.State.Reason.Text));

        ModelUpload.Send(wearing.Host, scenario.Model);
        wearing.Device.RunFor(12);
        Assert.Equal(("OK", "none"), (wearing.State.State.Text, wearing.State.Reason.Text));
    });

    [Theory]
    [InlineData("cerelog-8", 0)]
    [InlineData("cerelog-8", 0.02)]
    [InlineData("meower-16", 0)]
    [InlineData("meower-16", -0.02)]
    public void A_50_ms_pause_every_10_s_is_counted_and_every_seizure_is_still_found(
        string board, double clockError) => Counted.Run(() =>
    {
        var model = ModelFile.Load(null);
        var device = new SimulatedDevice(new(Wearing.Board(board), model.ToBytes()) { ClockError = clockError });
        var wearing = new Wearing(device.Boot(Wearing.Loop(device.Settings, WearerScript.Story)));
        Fault.GcPause.Schedule(device, model.Derivations[0]);
        device.RunUntil(() => device.Seconds > 220, 230);

        Assert.InRange(device.Firmware.Counters.FramesLost - device.Firmware.Counters.FlashLost, 22 * 11, 22 * 15);
        Assert.Equal(device.Firmware.Counters.FramesLost, wearing.Epochs.Sum(epoch => epoch.FramesLost));
        Assert.DoesNotContain(wearing.Epochs, epoch => epoch.Level == RiskLevel.Unknown);
        Assert.Equal(3, wearing.Epochs.Zip(wearing.Epochs.Skip(1)).Count(pair => !pair.First.Alarm && pair.Second.Alarm));
    });

    [Fact]
    public void After_a_hang_the_epochs_resume_in_their_place_and_the_seizure_is_found()
    {
        var log = Play(Fault.Hang);

        Assert.InRange(Assert.Single(log.Reboots), 11, 15);
        Assert.Equal(Enumerable.Range(0, 25).Select(n => 2.0 * n), log.Epochs.Select(epoch => epoch.Start));
        Assert.All(log.Epochs.Where(epoch => epoch.Start is > 5 and < 16), epoch => Assert.Equal(RiskLevel.Unknown, epoch.Level));
        Assert.InRange(Assert.Single(Alarm.In(log.Epochs)).RaisedAt, 32, 46);
    }

    private static PlaybackLog Play(Fault fault, string board = "cerelog-8") =>
        Playback.Play(Scenario.On(BoardProfile.Load(board), ModelFile.Load(null)) with { Fault = fault }, RestThenSeizure);

    private static StateMessage StateAt(PlaybackLog log, double seconds) => log.States.Last(change => change.Seconds <= seconds).State;
}
