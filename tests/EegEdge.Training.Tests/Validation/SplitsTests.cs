using CsCheck;
using EegEdge.Training.Datasets;
using EegEdge.Training.Validation;

namespace EegEdge.Training.Tests.Validation;

public class SplitsTests
{
    [Fact]
    public void Every_clip_is_held_out_once_with_its_whole_group_and_at_most_one_group_with_seizures() =>
        Gen.Select(Gen.Int[0, 12], Gen.Int[0, 3]).Array[0, 40].Always(
            rows =>
            {
                Clip[] clips = [.. rows.Select((row, i) =>
                    new Clip($"{i}", "a", $"{row.Item1}", "k", row.Item2 == 0 ? [new(0, 9)] : [], 9))];

                var folds = Splits.HoldOut(clips, clip => clip.Episode);

                Assert.Equal(clips.Select(clip => clip.File).Order(), folds.SelectMany(fold => fold).Select(clip => clip.File).Order());
                Assert.Distinct(folds.SelectMany(fold => fold.Select(clip => clip.Episode).Distinct()));
                Assert.All(folds, fold =>
                    Assert.True(fold.All(clip => clip.Seizures.Length == 0) || !Splits.CanHoldOut(fold, clip => clip.Episode)));
            },
            100);

    [Fact]
    public void In_time_order_each_clip_after_the_first_seizure_is_judged_once_by_what_came_before_it()
    {
        // Capitals are seizures, and the digit is the episode.
        Clip[] clips = [.. "a1 B2 b2 c3 D4 E5 f6".Split(' ')
            .Select(name => new Clip(name[..1], "a", name[1..], "k", char.IsUpper(name[0]) ? [new(0, 9)] : [], 9))];
        static string Names(Clip[] side) => string.Concat(side.Select(clip => clip.File));

        Assert.Equal(["aBb cD", "aBbcD E", "aBbcDE f"], Splits.InTimeOrder(clips).Select(step => $"{Names(step.Past)} {Names(step.Test)}"));
    }
}
