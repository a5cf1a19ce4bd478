using EegEdge.Analysis;
using EegEdge.Training.Datasets;

namespace EegEdge.Training.Tests.Datasets;

public class ExcerptSamplerTests
{
    [Fact]
    public void Within_the_budget_every_epoch_is_kept_and_runs_end_at_a_gap()
    {
        var clip = new Clip("f", "a", "1", "k", [new(10.9, 30.9)], 100);
        var epochs = EpochsOf(clip).Select(epoch => epoch with { StartsSegment = epoch.Start is 0 or 60 });

        var excerpts = new ExcerptSampler([clip], budgetSeconds: 80).Sample(clip, epochs);

        Assert.Equal([30, 20], excerpts.Select(excerpt => excerpt.Epochs.Length));
        Assert.Equal(Enumerable.Range(10, 20).Where(int.IsEvenInteger), Starts(excerpts, epoch => epoch.IsSeizure));
    }

    [Fact]
    public void A_week_is_thinned_evenly_but_keeps_its_seizure_what_surrounds_it_and_the_short_clips()
    {
        Clip week = new("week", "a", "1", "k", [new(50_000, 50_100)], 604_800), brief = new("brief", "a", "2", "k", [], 600);
        var sampler = new ExcerptSampler([week, brief], budgetSeconds: 21_600);

        int[] kept = Starts(sampler.Sample(week, EpochsOf(week)), _ => true);

        Assert.InRange(2 * kept.Length, 21_000 - 300, 21_000 + 60 + 100 + 120 + 300);
        Assert.Equal((60 + 100 + 120) / 2, kept.Count(start => start is >= 49_940 and < 50_220));
        Assert.All(kept.CountBy(start => start / 86_400), day => Assert.InRange(2 * day.Value, 2700, 3600));
        Assert.Equal(6, kept[^1] / 86_400);
        Assert.Equal(300, Assert.Single(sampler.Sample(brief, EpochsOf(brief))).Epochs.Length);
    }

    [Fact]
    public void Thousands_of_clips_together_keep_to_the_budget()
    {
        Clip[] clips = [.. Enumerable.Range(0, 2000).Select(i => new Clip($"{i}.edf", "a", "1", "k", [], 600))];
        var sampler = new ExcerptSampler(clips, budgetSeconds: 60_000);

        Assert.InRange(clips.Sum(clip => 2 * Starts(sampler.Sample(clip, EpochsOf(clip)), _ => true).Length), 45_000, 75_000);
    }

    private static int[] Starts(List<Excerpt> excerpts, Func<LabelledEpoch, bool> isWanted) =>
        [.. excerpts.SelectMany(excerpt => excerpt.Epochs).Where(isWanted).Select(epoch => epoch.Features[0][0])];

    /// <summary>Each epoch's one feature is its start.</summary>
    private static IEnumerable<EpochFeatures> EpochsOf(Clip clip) =>
        Enumerable.Range(0, (int)clip.Seconds / 2).Select(i => new EpochFeatures(2 * i, i == 0, [[2 * i]], []));
}
