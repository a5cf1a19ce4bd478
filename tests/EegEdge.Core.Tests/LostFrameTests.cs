using CsCheck;

namespace EegEdge.Core.Tests;

public class LostFrameTests
{
    [Fact]
    public void A_short_loss_is_counted_and_bridged_in_phase_with_mains()
    {
        static double Signal(int input, double time) => Rig.Eeg(10)(input, time) + (3000 * Rig.Tone(60, time));
        var whole = new Rig { Signal = Signal }.Play(8).Verdicts[2];

        var bridged = new Rig { Signal = Signal }.Play(5.06).Lose(13).Play(2).Verdicts[2];

        Assert.Equal((EpochQuality.Good, 13), (bridged.Quality, bridged.FramesLost));
        Assert.InRange(bridged.Score - whole.Score, -100, 100);
    }

    [Fact]
    public void A_long_loss_spoils_the_epochs_that_it_touches_and_no_others() => Assert.Equal(
        [EpochQuality.Good, EpochQuality.FramesLost, EpochQuality.FramesLost, EpochQuality.FramesLost, EpochQuality.Good],
        new Rig().Play(3).Lose(1000).Play(3).Verdicts.Select(epoch => epoch.Quality));

    [Fact]
    public void A_loss_that_ends_with_its_epoch_leaves_the_next_whole() => Assert.Equal(
        [EpochQuality.FramesLost, EpochQuality.Good], new Rig().Play(1).Lose(250).Play(2).Verdicts.Select(epoch => epoch.Quality));

    [Fact]
    public void Short_losses_add_up() =>
        Assert.Equal(RiskLevel.Unknown, new Rig().Play(0.5).Lose(20).Play(0.5).Lose(20).Play(2).Verdicts[0].Level);

    [Fact]
    public void A_slow_processor_says_that_it_is_overloaded_and_then_recovers()
    {
        var verdicts = new Rig().Play(8, stepsPerFrame: 0.3).Play(6).Verdicts;

        Assert.All(verdicts[..4], epoch => Assert.Equal((EpochQuality.Overloaded, RiskLevel.Unknown), (epoch.Quality, epoch.Level)));
        Assert.All(verdicts[5..7], epoch => Assert.Equal(RiskLevel.Normal, epoch.Level));
    }

    [Fact]
    public void Whatever_is_lost_every_epoch_is_reported_once_and_on_time() =>
        Gen.Select(Gen.Int[0, 600], Gen.OneOf(Gen.Int[0, 30], Gen.Int[0, 1200]), Gen.Double[0.2, 4]).Array[1, 8].Always(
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
                Assert.All(rig.Verdicts, epoch => Assert.Equal(epoch.FramesLost > 25, epoch.Level == RiskLevel.Unknown));
                Assert.Equal(RiskLevel.Normal, rig.Verdicts[^1].Level);
            },
            iter: 200);
}
