using CsCheck;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Tests.Dsp;

public class ConditionerTests
{
    [Theory]
    [InlineData(250)]
    [InlineData(200)]
    public void Matches_SciPy_within_2_5_counts(int rate) =>
        Reference.AssertWithin(2.5, $"conditioned{rate}", Run(rate, Reference.Integers($"codes{rate}")));

    [Theory]
    [InlineData(250)]
    [InlineData(200)]
    public void Block_size_never_changes_a_result(int rate)
    {
        int[] codes = Reference.Integers($"codes{rate}");
        Gen.Int[1, 20].Always(groups => Assert.Equal(Run(rate, codes), Run(rate, codes, groups)), iter: 20);
    }

    [Theory]
    [InlineData(250)]
    [InlineData(200)]
    public void A_millivolt_of_mains_leaves_under_a_microvolt(int rate) =>
        Assert.All([49.9, 50, 50.1, 59.9, 60, 60.1], hertz => Assert.InRange(1000 * Gain(rate, hertz), 0, 1));

    [Theory]
    [InlineData(0.6, 0.65, 0.75)]
    [InlineData(3, 0.95, 1.01)]
    [InlineData(10, 0.87, 0.95)]
    [InlineData(18, 0.68, 0.78)]
    [InlineData(30, 0.32, 0.42)]
    public void Both_rates_pass_the_same_band(double hertz, double least, double most) =>
        Assert.All([250, 200], rate => Assert.InRange(Gain(rate, hertz), least, most));

    [Theory]
    [InlineData(250)]
    [InlineData(200)]
    public void An_offset_leaves_nothing_from_the_first_sample(int rate) =>
        Assert.All(Run(rate, [.. Enumerable.Repeat(Units.LargestCode, rate)]), sample => Assert.Equal(0, sample));

    private static double Gain(int rate, double hertz)
    {
        int[] codes = [.. Enumerable.Range(0, 20 * rate).Select(n => Rig.Code(1000 * Math.Sin(2 * Math.PI * hertz * n / rate)))];
        return Math.Sqrt(2 * Run(rate, codes)[2000..].Average(sample => (double)sample * sample)) * Units.MicrovoltsPerCount / 1000;
    }

    private static int[] Run(int rate, int[] codes, int groups = 20)
    {
        var conditioner = Conditioner.For(rate);
        int[] state = new int[ChannelState.Length];
        Conditioner.Prime(state, codes[0]);
        var samples = new List<int>();
        foreach (int[] piece in codes.Chunk(groups * rate / 50))
        {
            int[] odd = new int[piece.Length * 100 / rate];
            conditioner.Run(state, piece, odd, 0);
            samples.AddRange(odd.SelectMany((sample, n) => new[] { state[n], sample }));
        }

        return [.. samples];
    }
}
