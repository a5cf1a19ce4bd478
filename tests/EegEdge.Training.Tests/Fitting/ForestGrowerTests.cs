using EegEdge.Core.Models;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Tests.Fitting;

public class ForestGrowerTests
{
    private static readonly Tuning Plain = new() { ShareOfInputs = 1, LeafRidge = 1e-6, LearningRate = 0.3 };

    /// <summary>The least logistic loss has a known answer: the log-odds of each region, whatever score it starts from.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(-1500)]
    public void It_finds_the_log_odds_of_each_region(int lsSvmScore)
    {
        (short X, short Y, double Share)[] regions = [(-600, -300, 0.1), (-600, 900, 0.8), (200, -300, 0.7), (200, 900, 0.25)];
        Sample[] samples = [.. regions.SelectMany(region => new Sample[]
        {
            new([region.X, region.Y, 0], IsSeizure: true, region.Share / 4),
            new([region.X, region.Y, 0], IsSeizure: false, (1 - region.Share) / 4),
        })];

        var forest = new ForestGrower(samples, [.. samples.Select(_ => lsSvmScore)], Plain).Grow();

        Assert.All(regions, region => Assert.Equal(
            1000 * Math.Log(region.Share / (1 - region.Share)), Score(forest, [region.X, region.Y, 0], lsSvmScore), 10.0));
    }

    [Fact]
    public void A_cut_goes_halfway_across_empty_ground()
    {
        Sample[] samples = [new([0, 0], IsSeizure: false, 0.5), new([1024, 0], IsSeizure: true, 0.5)];

        var forest = new ForestGrower(samples, [0, 0], Plain).Grow();

        Assert.True(Score(forest, [480, 0], 0) < 0 && Score(forest, [544, 0], 0) > 0);
    }

    [Fact]
    public void The_trees_can_cut_on_the_score_of_the_LS_SVM()
    {
        // Only the middle score is a seizure, which adding a constant could never give.
        int[] scores = [-1000, 0, 1000];
        Sample[] samples = [.. scores.Select(score => new Sample([0, 0], IsSeizure: score == 0, 1.0 / 3))];

        var forest = new ForestGrower(samples, scores, Plain).Grow();

        Assert.Equal([false, true, false], scores.Select(score => Score(forest, [0, 0], score) > 0));
    }

    private static int Score(Forest forest, short[] inputs, int lsSvmScore) =>
        lsSvmScore + Scorer.SumOf(forest, Scorer.LeavesOf(forest, inputs, lsSvmScore));
}
