using CsCheck;

namespace EegEdge.Core.Tests;

public class PipelineTests
{
    [Theory]
    [InlineData(250)]
    [InlineData(200)]
    public void An_alarm_needs_more_than_one_high_epoch(int rate)
    {
        var rig = new Rig(rate: rate).Play(4);
        rig.Signal = Rig.Eeg(400);
        rig.Play(6);

        Assert.Equal([0, 1, 2, 3, 4], rig.Verdicts.Select(epoch => epoch.Index));
        Assert.Equal([false, false, true, true, true], rig.Verdicts.Select(epoch => epoch.Level >= RiskLevel.High));
        Assert.Equal([false, false, false, true, true], rig.Verdicts.Select(epoch => epoch.IsAlarm));
    }

    [Fact]
    public void How_the_steps_fall_between_frames_never_changes_a_result()
    {
        var model = SyntheticModel.Create(frontEnd: FrontEnd.Both);
        var prompt = new Rig(model).Play(8).Verdicts;
        Gen.Double[3, 12].Always(pace => Assert.Equal(prompt, new Rig(model).Play(8, pace).Work().Verdicts), iter: 10);
    }

    [Fact]
    public void Words_give_the_same_results_as_bytes() =>
        Assert.Equal(new Rig().Play(6).Verdicts, new Rig { SendsWords = true }.Play(6).Verdicts);

    [Fact]
    public void Where_the_inputs_lie_in_a_frame_never_changes_a_result()
    {
        static List<Verdict> Play(Rig rig) => rig.Play(1).Lose(3).Play(1).Verdicts;
        var together = Play(new Rig());
        Assert.Equal(EpochQuality.Good, Assert.Single(together).Quality);
        Gen.Select(Gen.Int[1, 18].ArrayUnique[4], Gen.Int[0, 1], Gen.Bool).Always(
            (places, shift, sendsWords) =>
            {
                int[] offsets = [.. places.Select(place => (3 * place) + shift)];
                Assert.Equal(together, Play(new Rig(offsets: offsets) { SendsWords = sendsWords }));
            },
            iter: 100);
    }

    [Fact]
    public void A_restart_at_any_step_gives_what_a_new_pipeline_gives()
    {
        var fresh = new Rig { Signal = Rig.Eeg(400) }.Play(4).Verdicts;
        for (int steps = 0; steps < 110; steps++)
        {
            var rig = new Rig { Signal = Rig.Eeg(400) }.Play(3.8).Play(0.3, stepsPerFrame: 0).Work(steps);
            Assert.Equal(fresh, rig.Restart().Play(4).Verdicts);
        }
    }

    [Theory]
    [InlineData(0, "Flat")]
    [InlineData(40_000, "Flat")]
    [InlineData(187_500, "Railed")]
    [InlineData(-187_500, "Railed")]
    public void A_dead_board_has_no_level(double microvolts, string quality) =>
        Assert.All(new Rig { Signal = (_, _) => microvolts }.Play(6).Verdicts, epoch =>
        {
            Assert.Equal((RiskLevel.Unknown, EpochQuality.NoSignal), (epoch.Level, epoch.Quality));
            Assert.Equal($"{quality} {quality} {quality} {quality}", epoch.Channels);
            Assert.Equal(new string('-', 28), epoch.Letters);
        });

    [Fact]
    public void Shorted_inputs_are_flat_with_or_without_mains()
    {
        var noise = new Random(1);
        var rig = new Rig { Signal = (input, time) => 60 + (0.5 * noise.NextDouble()) + (input * 300 * Rig.Tone(50, time)) };
        Assert.All(rig.Play(8).Verdicts, epoch => Assert.Equal("Flat Flat Flat Flat", epoch.Channels));
    }

    [Theory]
    [InlineData(50.1)]
    [InlineData(59.9)]
    public void The_hum_of_floating_electrodes_is_not_judged(double hertz) => Assert.All(
        new Rig { Signal = (input, time) => 20_000 * Rig.Tone(hertz, time + (input / 400.0)) }.Play(12).Verdicts,
        epoch => Assert.Equal("Railed Railed Railed Railed", epoch.Channels));

    [Theory]
    [InlineData(250, 49.9, 4000)]
    [InlineData(250, 60.1, 4000)]
    [InlineData(250, 50, 1500)]
    [InlineData(200, 59.9, 2500)]
    public void Hum_is_judged_only_with_EEG_under_it(int rate, double hertz, double microvolts)
    {
        var noise = new Random(1);
        double Hum(int input, double time) => (microvolts * Rig.Tone(hertz, time + (input / 400.0))) + (5 * noise.NextDouble());

        Assert.All(new Rig(rate: rate) { Signal = Hum }.Play(12).Verdicts, epoch => Assert.Equal("Hum Hum Hum Hum", epoch.Channels));
        Assert.All(
            new Rig(rate: rate) { Signal = (input, time) => Hum(input, time) + Rig.Eeg(15)(input, time) }.Play(12).Verdicts[1..],
            epoch => Assert.Equal(EpochQuality.Good, epoch.Quality));
    }

    [Theory]
    [InlineData(0.7, 1000)]
    [InlineData(2, 1000)]
    [InlineData(5, 2500)]
    public void An_electrode_that_swings_by_millivolts_is_left_out(double hertz, double microvolts) => Assert.All(
        new Rig { Signal = (input, time) => Rig.Eeg(10)(input, time) + (input == 0 ? microvolts * Rig.Tone(hertz, time) : 0) }
            .Play(8).Verdicts,
        epoch => Assert.Equal("Swinging Good Good Good", epoch.Channels));

    [Fact]
    public void EEG_on_an_electrode_that_settles_by_millivolts_is_judged() => Assert.All(
        new Rig { Signal = (input, time) => Rig.Eeg(10)(input, time) + (2000 * time) }.Play(8).Verdicts,
        epoch => Assert.Equal(EpochQuality.Good, epoch.Quality));

    [Fact]
    public void A_second_on_the_rail_spoils_neither_the_next_epoch_nor_the_alarm()
    {
        var clean = new Rig { Signal = Rig.Eeg(400) }.Play(8).Verdicts;
        var railed = new Rig { Signal = (input, time) => time is > 4.3 and < 5.3 ? 187_500 : Rig.Eeg(400)(input, time) }.Play(8).Verdicts;

        Assert.Equal((RiskLevel.Unknown, true), (railed[2].Level, railed[2].IsAlarm));
        Assert.Equal((EpochQuality.Good, true), (railed[3].Quality, railed[3].IsAlarm));
        Assert.InRange(railed[3].Score - clean[3].Score, -50, 50);
    }

    [Fact]
    public void A_signal_too_large_for_EEG_is_railed_and_raises_no_alarm() =>
        Assert.All(
            new Rig { Signal = Rig.Eeg(20_000) }.Play(6).Verdicts,
            epoch => Assert.Equal((RiskLevel.Unknown, false), (epoch.Level, epoch.IsAlarm)));

    [Fact]
    public void Monitoring_goes_on_with_half_of_the_channels_and_no_fewer()
    {
        var rig = new Rig { Signal = Rig.Eeg(400) };
        foreach (int loose in new[] { 0b0001, 0b0011, 0b0111, 0 })
        {
            rig.Pipeline.MarkLeadOff(loose);
            rig.Play(2);
        }

        Assert.Equal(
            [EpochQuality.Partial, EpochQuality.Partial, EpochQuality.NoSignal, EpochQuality.Good],
            rig.Verdicts.Select(epoch => epoch.Quality));
        Assert.Equal(
            [RiskLevel.VeryHigh, RiskLevel.VeryHigh, RiskLevel.Unknown, RiskLevel.VeryHigh],
            rig.Verdicts.Select(epoch => epoch.Level));
        Assert.Equal("LeadOff LeadOff Good Good", rig.Verdicts[1].Channels);
    }

    [Fact]
    public void Nothing_is_allocated_while_it_runs()
    {
        var pipeline = new Rig(SyntheticModel.Create(frontEnd: FrontEnd.Both)).Play(2).Pipeline;
        byte[][] frames = [.. Enumerable.Range(0, 1000).Select(n => Rig.Frame(Enumerable.Repeat(Rig.Code(Rig.Eeg(50)(0, n / 250.0)), 4)))];

        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (byte[] frame in frames)
        {
            pipeline.AddFrame(frame);
            while (pipeline.Step() != StepResult.Idle)
            {
            }
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal((2, EpochQuality.Good), (pipeline.Report.Index, pipeline.Report.Quality));
    }

    [Fact]
    public void Another_frame_rate_is_refused() => Assert.Throws<ArgumentException>(() => new Rig(rate: 500));
}
