using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Tests.Fitting;

public class PeakWeightingTests
{
    private static readonly Tuning Pulls = new() { SeizurePeakPull = Math.Log(3), BackgroundPeakPull = 0 };

    [Fact]
    public void Weight_moves_to_the_higher_score_and_stays_within_its_passage()
    {
        Sample[] samples = [.. TwoEpochs(isSeizure: true), .. TwoEpochs(isSeizure: true), .. TwoEpochs(isSeizure: false)];

        double[] weights = new PeakWeighting(samples, Pulls).WeightsAt([0, 1000, -3000, -3000, 0, 1000]);

        Assert.Equal([0.25, 0.75, 0.5, 0.5, 0.5, 0.5], weights.Select(weight => Math.Round(weight, 9)));
    }

    [Fact]
    public void Scores_far_above_the_alarm_weigh_alike() =>
        Assert.Equal(0.5, new PeakWeighting(TwoEpochs(isSeizure: true), Pulls).WeightsAt([3000, 900_000])[0], 9);

    private static Sample[] TwoEpochs(bool isSeizure)
    {
        var passage = new Passage(new Clip("a.edf", "a", "a", "k", [], 4), isSeizure, PassageRole.Worn, []);
        return [new([], isSeizure, 0.5, passage), new([], isSeizure, 0.5, passage)];
    }
}
