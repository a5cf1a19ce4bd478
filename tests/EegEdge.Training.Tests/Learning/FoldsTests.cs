using CsCheck;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Tests.Learning;

public class FoldsTests
{
    private static readonly bool[] Classes = [.. Enumerable.Range(0, 100).Select(i => i < 20)];

    [Fact]
    public void Stratified_folds_test_everything_once_and_keep_the_class_shares()
    {
        var folds = Folds.Stratified(Classes, 10, seed: 1);

        Assert.Equal(Enumerable.Range(0, 100), folds.SelectMany(fold => fold.Test).Order());
        Assert.All(folds, fold => Assert.Equal((10, 2), (fold.Test.Length, Classes.At(fold.Test).Count(c => c))));
    }

    [Fact]
    public void The_seed_decides_the_split()
    {
        Assert.Equal(Folds.Stratified(Classes, 5, seed: 1)[0].Test, Folds.Stratified(Classes, 5, seed: 1)[0].Test);
        Assert.NotEqual(Folds.Stratified(Classes, 5, seed: 1)[0].Test, Folds.Stratified(Classes, 5, seed: 2)[0].Test);
    }

    [Fact]
    public void No_group_is_on_both_sides() =>
        Gen.Select(Gen.Int[0, 8].Array[1, 60], Gen.Int[2, 6], Gen.Int).Always(
            (groups, count, seed) =>
            {
                var folds = Folds.Grouped(groups, count, seed);
                Assert.Equal(Math.Min(count, groups.Distinct().Count()), folds.Length);
                Assert.Equal(Enumerable.Range(0, groups.Length), folds.SelectMany(fold => fold.Test).Order());
                Assert.All(folds, fold => Assert.Empty(groups.At(fold.Train).Intersect(groups.At(fold.Test))));
            });

    [Fact]
    public void A_holdout_draws_its_shares_from_each_class()
    {
        var (train, test) = Folds.Holdout(Classes, 0.25, 0.1, seed: 1);

        Assert.Equal((25, 5), (train.Length, Classes.At(train).Count(c => c)));
        Assert.Equal((10, 2), (test.Length, Classes.At(test).Count(c => c)));
        Assert.Empty(train.Intersect(test));
    }
}
