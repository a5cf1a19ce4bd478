using EegEdge.Studies.Signals;

namespace EegEdge.Studies.Tests.Signals;

public class ShrinkageTests
{
    [Fact]
    public void Sqtwolog_and_minimax_depend_only_on_the_count()
    {
        Assert.Equal(3.330218, Threshold(ShrinkageRule.Sqtwolog, new double[256]), 6);
        Assert.Equal(1.8568, Threshold(ShrinkageRule.Minimax, new double[256]), 9);
        Assert.Equal(0, Threshold(ShrinkageRule.Minimax, new double[32]));
    }

    // The squares are 0.04, 0.25, 1 and 25, so the risks are 2.16, 0.79, 0.29 and 22.29.
    [Fact]
    public void Rigrsure_takes_the_coefficient_of_least_risk() => Assert.Equal(1, Threshold(ShrinkageRule.Rigrsure, [0.5, -5, 0.2, -1]));

    [Fact]
    public void Heursure_is_rigrsure_where_there_is_signal_and_sqtwolog_in_noise()
    {
        Assert.Equal(1, Threshold(ShrinkageRule.Heursure, [0.5, -5, 0.2, -1]));
        Assert.Equal(1.665109, Threshold(ShrinkageRule.Heursure, [0.5, -1.5, 0.2, -1]), 6);
    }

    [Fact]
    public void A_signal_without_noise_is_left_alone()
    {
        double[][] bands = [[1, 2], [3, 4], [0, 0, 0, 5]];

        Assert.Equal(bands, new Shrinkage(ShrinkageRule.Heursure, IsSoft: true).Apply(bands));
    }

    /// <summary>In units of the noise, worked out at a noise of 4 so that a rule that forgets to scale fails.</summary>
    private static double Threshold(ShrinkageRule rule, double[] coefficients) =>
        new Shrinkage(rule, IsSoft: true).Threshold(Array.ConvertAll(coefficients, x => 4 * x), noise: 4) / 4;
}
