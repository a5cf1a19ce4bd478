using CsCheck;

namespace EegEdge.Core.Tests;

public class LostFrameTests
{
    private const int Stall = 100;

    /// <summary>In the synthetic model's score, a doubling of the 6 to 12 Hz band.</summary>
    private const int Doubling = 1000;

    [Theory]
    [InlineData(50, 1)]
    [InlineData(50, 7)]
    [InlineData(60, 1)]
    [InlineData(60, 7)]
    public void A_short_loss_is_counted_and_lets_no_mains_through(double mains, int frames)
    {
        var whole = WithMains(mains).Play(8).Verdicts[2];

        var bridged = WithMains(mains).Play(5.06).Lose(frames).Play(2).Verdicts[2];

        Assert.Equal((EpochQuality.Good, frames), (bridged.Quality, bridged.FramesLost));
        Assert.InRange(bridged.Score - whole.Score, -Doubling / 8, Doubling / 8);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(60)]
    public void One_frame_in_twenty_lost_under_mains_hardly_moves_the_score(double mains)
    {
        var (lossy, dice) = (WithMains(mains), new Random(1));
        for (int frame = 0; frame < 5000; frame++)
        {
            _ = dice.Next(20) == 0 ? lossy.Lose(1) : lossy.Play(0.004);
        }

        var pairs = WithMains(mains).Play(20).Verdicts.Zip(lossy.Work().Verdicts).Skip(1).ToList();
        Assert.Equal(9, pairs.Count);
        Assert.All(pairs, pair => Assert.InRange(pair.Second.Score - pair.First.Score, -Doubling / 10, Doubling / 10));
    }

    [Theory]
    [InlineData(250)]
    [InlineData(200)]
    public void Two_flash_stalls_anywhere_cost_no_epoch_and_no_alarm(int rate) => Gen.Select(Gen.Int[0, 500], Gen.Int[1, 250]).Always(
        (before, between) =>
        {
            // Four steps a frame leave little time to spare, so the stalls must not fill the queue.
            const int Pace = 4;
            int stall = rate * 4 / 10;
            var rig = new Rig(rate: rate) { Signal = Rig.Eeg(800) }.Play(4 + ((double)before / rate), Pace);
            rig.Lose(stall).Play((double)between / rate, Pace).Lose(stall).Play(4, Pace);

            Assert.Equal(2 * stall, rig.Verdicts.Sum(epoch => epoch.FramesLost));
            Assert.All(rig.Verdicts[1..], epoch => Assert.Equal((EpochQuality.Good, true), (epoch.Quality, epoch.IsAlarm)));
        },
        iter: 40);

    [Theory]
    [InlineData(50.2)]
    [InlineData(59.8)]
    public void A_stall_lets_no_mains_through_even_off_its_frequency(double mains) => Gen.Int[0, 300].Always(
        before =>
        {
            int Score(Rig rig) => rig.Play(4 + (before / 250.0)).Lose(Stall).Play(2).Verdicts[2].Score;
            Assert.InRange(Score(WithMains(mains)) - Score(new Rig()), -Doubling / 3, Doubling / 3);
        },
        iter: 20);

    [Fact]
    public void Stalls_do_not_look_like_a_rhythm()
    {
        // This model's score is the rhythm feature alone, at 39 a point.
        var model = SyntheticModel.Create();
        (model.Weights.Projection[2], model.Weights.Projection[3]) = (0, 4096);
        var noise = new Random(1);
        var rig = new Rig(model) { Signal = (_, _) => 50 * noise.NextDouble() };
        for (int turn = 0; turn < 20; turn++)
        {
            rig.Play(2.3).Lose(Stall).Play(0.4).Lose(Stall).Play(0.5);
        }

        // A stalled epoch scores no less than the whole one before it, so any more than that is rhythm.
        Assert.All(rig.Verdicts, epoch => Assert.Equal(EpochQuality.Good, epoch.Quality));
        Assert.InRange(rig.Verdicts.Chunk(2).Average(pair => pair[1].Score - pair[0].Score), 0, 100);
    }

    [Fact]
    public void A_long_loss_spoils_the_epochs_that_it_touches_and_no_others() => Assert.Equal(
        [EpochQuality.Good, EpochQuality.FramesLost, EpochQuality.FramesLost, EpochQuality.FramesLost, EpochQuality.Good],
        new Rig().Play(3).Lose(1000).Play(3).Verdicts.Select(epoch => epoch.Quality));

    [Fact]
    public void A_loss_that_ends_with_its_epoch_leaves_the_next_whole() => Assert.Equal(
        [EpochQuality.FramesLost, EpochQuality.Good], new Rig().Play(1).Lose(250).Play(2).Verdicts.Select(epoch => epoch.Quality));

    [Fact]
    public void An_epoch_with_more_gap_than_signal_is_not_judged() => Assert.Equal(
        [(EpochQuality.FramesLost, 300), (EpochQuality.Good, 0)],
        new Rig().Play(0.2).Lose(Stall).Play(0.2).Lose(Stall).Play(0.2).Lose(Stall).Play(2.2).Verdicts
            .Select(epoch => (epoch.Quality, epoch.FramesLost)));

    [Fact]
    public void A_slow_processor_says_that_it_is_overloaded_and_then_recovers()
    {
        var verdicts = new Rig().Play(8, stepsPerFrame: 0.3).Play(6).Verdicts;

        Assert.All(verdicts[..4], epoch => Assert.Equal((EpochQuality.Overloaded, RiskLevel.Unknown), (epoch.Quality, epoch.Level)));
        Assert.All(verdicts[5..7], epoch => Assert.Equal(RiskLevel.Normal, epoch.Level));
    }

    [Fact]
    public void Whatever_is_lost_every_epoch_is_reported_once_and_on_time() =>
        Gen.Select(Gen.Int[0, 600], Gen.OneOf(Gen.Int[0, 120], Gen.Int[0, 1200]), Gen.Double[0.2, 4]).Array[1, 8].Always(
            script =>
            {
                var rig = new Rig();
                foreach (var (played, lost, pace) in script)
                {
                    rig.Play(played / 250.0, pace).Lose(lost);
                }

                int frames = script.Sum(part => part.Item1 + part.Item2), rest = 1500 - (frames % 500);
                rig.Work().Play(rest / 250.0).Work();

                Assert.Equal(Enumerable.Range(0, (frames + rest) / 500), rig.Verdicts.Select(epoch => epoch.Index));
                Assert.True(rig.Verdicts.Sum(epoch => epoch.FramesLost) >= script.Sum(part => part.Item2));
                Assert.All(rig.Verdicts.Where(epoch => epoch.FramesLost > 330), epoch => Assert.Equal(RiskLevel.Unknown, epoch.Level));
                Assert.All(rig.Verdicts.Where(epoch => epoch.FramesLost < 54), epoch => Assert.NotEqual(RiskLevel.Unknown, epoch.Level));
                Assert.Equal(RiskLevel.Normal, rig.Verdicts[^1].Level);
            },
            iter: 200);

    private static Rig WithMains(double hertz) =>
        new() { Signal = (input, time) => Rig.Eeg(10)(input, time) + (1000 * Rig.Tone(hertz, time)) };
}
