using CsCheck;
using EegEdge.Core.Features;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Core.Tests.Features;

public class SvdLevelTests
{
    [Fact]
    public void Agrees_with_a_floating_point_decomposition() =>
        Gen.Int[8, 112].SelectMany(most => Gen.Int[7, most].Array[3].Array[1, 16]).Always(
            rows =>
            {
                var matrix = Matrix<double>.Build.Dense(rows.Length, 3, (channel, epoch) => rows[channel][epoch]);
                double value = matrix.Svd(computeVectors: false).S[0] / Math.Sqrt(3 * rows.Length);
                int nearest = Enumerable.Range(0, 5).MinBy(letter => Math.Abs((7 << letter) - value - 1e-9));
                Assert.Equal(RiskLevel.Normal + nearest, LevelAfter(rows));
            },
            iter: 500);

    [Fact]
    public void Uniform_words_give_their_own_level_from_the_first_epoch() => Assert.Equal(
        [RiskLevel.Normal, RiskLevel.Low, RiskLevel.Medium, RiskLevel.High, RiskLevel.VeryHigh],
        Enumerable.Range(0, 5).Select(letter => LevelAfter([.. Enumerable.Repeat(new[] { 7 << letter }, 16)])));

    [Fact]
    public void No_rows_give_no_level() => Assert.Equal(RiskLevel.Unknown, new SvdLevel(4).Take());

    private static RiskLevel LevelAfter(int[][] rows)
    {
        var svd = new SvdLevel(rows.Length);
        var level = RiskLevel.Unknown;
        for (int epoch = 0; epoch < rows[0].Length; epoch++)
        {
            for (int channel = 0; channel < rows.Length; channel++)
            {
                svd.Add(channel, rows[channel][epoch]);
            }

            level = svd.Take();
        }

        return level;
    }
}
