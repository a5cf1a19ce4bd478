using EegEdge.Analysis;
using EegEdge.Training.Datasets;

namespace EegEdge.Training.Tests.Datasets;

public class ExcerptSamplerTests
{
    [Fact]
    public void Within_the_budget_every_epoch_is_kept_and_runs_end_at_a_change_of_class_or_a_gap()
    {
        var clip = new Clip("f", "a", "1", "k", [new(10.9, 30.9)], 100);
        var epochs = EpochsOf(clip).Select(epoch => epoch with { StartsSegment = epoch.Start is 0 or 60 });

        var excerpts = new ExcerptSampler([clip], budgetSeconds: 80).Sample(clip, epochs);

        Assert.Equal(
            [(false, 5), (true, 10), (false, 15), (false, 20)], excerpts.Select(excerpt => (excerpt.IsSeizure, excerpt.Epochs.Length)));
    }

    [Fact]
    public void A_week_is_thinned_evenly_but_keeps_its_seizure_what_follows_it_and_the_short_clips()
    {
        Clip week = new("week", "a", "1", "k", [new(50_000, 50_100)], 604_800), brief = new("brief", "a", "2", "k", [], 600);
        var sampler = new ExcerptSampler([week, brief], budgetSeconds: 21_600);

        int[] kept = [.. sampler.Sample(week, EpochsOf(week)).SelectMany(excerpt => excerpt.Epochs).Select(epoch => epoch.Features[0][0])];

        Assert.InRange(2 * kept.Length, 21_000, 21_000 + 100 + 120 + 300);
        Assert.Equal((100 + 120) / 2, kept.Count(start => start is >= 50_000 and < 50_220));
        Assert.All(kept.CountBy(start => start / 86_400), day => Assert.InRange(2 * day.Value, 2700, 3600));
        Assert.Equal(6, kept[^1] / 86_400);
        Assert.Equal(300, Assert.Single(sampler.Sample(brief, EpochsOf(brief))).Epochs.Length);
    }

    /// <summary>Each epoch's one feature is its start.</summary>
    private static IEnumerable<EpochFeatures> EpochsOf(Clip clip) =>
        Enumerable.Range(0, (int)clip.Seconds / 2).Select(i => new EpochFeatures(2 * i, i == 0, [[2 * i]], []));
}
