using CsCheck;
using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Studies.Classifiers;
using EegEdge.Studies.RiskLevels;
using static EegEdge.Studies.Tests.RiskLevels.CodeWordTests;

namespace EegEdge.Studies.Tests.RiskLevels;

public class PostClassifierTests
{
    private static readonly Func<CodeWord[], double>[] All =
        [PostClassifiers.Svd, PostClassifiers.Em, PostClassifiers.Mem, PostClassifiers.Pca];

    /// <summary>Blocks whose letters reach a random rank, so that every level occurs.</summary>
    private static readonly Gen<CodeWord[]> Blocks = Gen.Int[0, 4].SelectMany(top =>
        Gen.Int[Math.Max(0, top - 2), top].Array[7].Select(ranks => Word(string.Concat(ranks.Select(rank => "UWXYZ"[rank])))).Array[48]);

    [Theory]
    [InlineData(48)]
    [InlineData(3)]
    public void A_block_of_one_word_keeps_its_fitness(int words) =>
        Assert.All(All, settle => Assert.Equal(78 / 186.0, settle([.. Enumerable.Repeat(Word("ZZYXWZZ"), words)]), 1e-12));

    [Fact]
    public void Two_loud_channels_sway_the_singular_value_but_not_the_others()
    {
        CodeWord[] block = [.. Enumerable.Repeat(Word("ZZZZZZZ"), 6), .. Enumerable.Repeat(Word("WWWWWWW"), 42)];

        Assert.Equal(Math.Sqrt(((6 * 112 * 112) + (42 * 14 * 14)) / 48.0) / 186, PostClassifiers.Svd(block), 1e-12);
        Assert.All(All[1..], settle => Assert.Equal(14 / 186.0, settle(block), 1e-9));
    }

    [Fact]
    public void The_svd_level_is_the_one_that_the_device_finds_in_integers() =>
        Blocks.Always(
            block =>
            {
                var device = new SvdLevel(channels: 16);
                var level = RiskLevel.Unknown;
                for (int epoch = 0; epoch < 3; epoch++)
                {
                    for (int channel = 0; channel < 16; channel++)
                    {
                        device.Add(channel, (int)Math.Round(186 * block[(3 * channel) + epoch].Fitness));
                    }

                    level = device.Take();
                }

                Assert.Equal(level, CodeWord.LevelOf(PostClassifiers.Svd(block)));
            });

    [Fact]
    public void The_likelihood_of_em_never_falls() =>
        Gen.Select(Blocks, Gen.Bool.Array[48]).Always(
            (block, firstGuess) =>
            {
                var mixture = new VonMisesFisherMixture(Array.ConvertAll(block, word => word.Direction()), firstGuess);
                double[] likelihoods = [.. Enumerable.Range(0, 30).Select(_ => mixture.Step())];
                Assert.All(likelihoods.Zip(likelihoods[1..]), pair => Assert.InRange(pair.Second, pair.First - 1e-10, double.MaxValue));
            });

    // SciPy: the greatest mean of 1.5 ln k - 2.5 ln 2π - ln iv(1.5, k) + k μ·x, found by minimize_scalar.
    [Fact]
    public void One_component_reaches_the_greatest_likelihood() =>
        Assert.Equal(-1.6666874541, new VonMisesFisherMixture([[1, 0, 0, 0, 0], [0, 1, 0, 0, 0]], [true, true]).Step(), 1e-9);

    [Fact]
    public void Mem_moves_a_value_to_the_nearer_centre()
    {
        // The mean, 3.5, first puts 4 with 20.
        var components = NearestCentreMixture.Fit([0, 0, 0, 0, 2, 2, 4, 20]);

        Assert.Equal([(7 / 8.0, 8 / 7.0), (1 / 8.0, 20)], components.Select(component => (component.Weight, component.Mean)));
    }
}
