using EegEdge.Core.Detection;
using EegEdge.Core.Features;

namespace EegEdge.Core.Tests.Detection;

public class BaselineTests
{
    private const int Doubling = 256;
    private const int Rest = 9 * Doubling;

    private static readonly Model BuiltIn = Model.Load(File.ReadAllBytes(Repository.PathOf("models/default.eegm")));

    private readonly Baseline _baseline = new(channels: 2, inputs: 1);

    [Fact]
    public void There_is_none_for_16_s_and_then_it_is_the_plain_mean_of_all_but_the_last_8_s()
    {
        Assert.Equal(new int[8], Feed(1000, 4).Concat(Feed(2000, 4)));
        Assert.Equal([2000, 2000, 2000, 2000, 1500, 1500, 1500, 1500, 1000], Feed(3000, 9));
    }

    [Fact]
    public void Channels_learn_apart()
    {
        Feed(Rest, 40);

        Assert.Equal((0, 0), (_baseline.Compare(1, 0, 5), _baseline.EndEpoch(1)));
        Assert.Equal(Baseline.SettlingBlocks, _baseline.EndEpoch(0));
    }

    [Fact]
    public void Once_settled_it_follows_a_lasting_change_with_a_time_constant_of_ten_minutes()
    {
        Feed(Rest, 400);
        Assert.InRange(Feed(Rest + Doubling, 305)[^1], 0.35 * Doubling, 0.41 * Doubling);
    }

    [Fact]
    public void A_huge_artefact_moves_it_no_more_than_a_doubling_would()
    {
        Feed(Rest, 400);
        Feed(Rest + (10 * Doubling), 28);

        Assert.InRange(Feed(Rest, 9)[^1], -7 * Doubling / 75, -1);
    }

    [Theory]
    [InlineData(120, 600)]
    [InlineData(20, 600)]
    [InlineData(0, 600)]
    public void A_long_seizure_is_not_learnt_however_soon_after_switching_on_it_comes(int onset, int seconds)
    {
        var rig = new Rig(BuiltIn) { Signal = Wearer(onset, onset + seconds) }.Play(onset + seconds + 30);

        var during = rig.Verdicts.Skip(onset / 2).Take(seconds / 2).ToArray();
        Assert.DoesNotContain(during[8..], verdict => !verdict.IsAlarm);
        Assert.Equal(during[10..40].Average(verdict => verdict.Score), during[^30..].Average(verdict => verdict.Score), 250.0);
        Assert.False(rig.Verdicts[^1].IsAlarm);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(60, true)]
    [InlineData(320, false)]
    public void It_outlasts_a_restart_and_a_short_gap_but_not_five_minutes(int gapSeconds, bool isKept)
    {
        var judge = new EpochJudge(BuiltIn);
        int[][] features = [.. Enumerable.Repeat(Enumerable.Repeat(90, Feature.Count).ToArray(), 4)];
        int Settledness()
        {
            Array.Fill(judge.Report.Channels, ChannelQuality.Good);
            judge.Begin(features, framesLost: 0);
            while (!judge.Step())
            {
            }

            return judge.Inputs[(2 * BuiltIn.Weights.RowLength) - 2] / Doubling;
        }

        Assert.Equal(Baseline.SettlingBlocks, Enumerable.Range(0, 30).Max(_ => Settledness()));
        judge.Restart();
        for (int second = 0; second < gapSeconds; second += Timing.EpochSeconds)
        {
            judge.GiveUp(EpochQuality.FramesLost, framesLost: 0);
        }

        Assert.Equal(isKept ? Baseline.SettlingBlocks : 0, Settledness());
    }

    /// <summary>Seeded brown noise, and a 4.3 Hz rhythm with a harmonic between the two times.</summary>
    private static Func<int, double, double> Wearer(int start, int end)
    {
        var random = new Random(3);
        double[] noise = new double[4];
        return (input, time) =>
        {
            noise[input] = (0.96 * noise[input]) + (14 * (random.NextDouble() - 0.5));
            double rhythm = (150 - (25 * input)) * (Rig.Tone(4.3, time + (0.05 * input)) + (0.3 * Rig.Tone(8.6, time)));
            return noise[input] + (time >= start && time < end ? rhythm : 0);
        };
    }

    private int[] Feed(int value, int epochs) => [.. Enumerable.Range(0, epochs).Select(_ =>
    {
        int difference = _baseline.Compare(0, 0, value);
        _baseline.EndEpoch(0);
        return difference;
    })];
}
