using EegEdge.Training.Learning;

namespace EegEdge.Training.Tests.Learning;

public class LsSvmTests
{
    private static readonly double[][] Samples = Draw(40, seed: 1);
    private static readonly bool[] Labels = [.. Samples.Select(x => x[0] * x[1] > 0)];
    private static readonly double[] Weights = [.. Samples.Select((_, i) => 1.0 + (i % 3))];

    [Fact]
    public void Kernels_give_their_textbook_values()
    {
        Assert.Equal(11, new LinearKernel().Evaluate([1, 2], [3, 4]));
        Assert.Equal(144, new PolynomialKernel(2).Evaluate([1, 2], [3, 4]));
        Assert.Equal(Math.Exp(-4), new RbfKernel(0.5).Evaluate([1, 2], [3, 4]), 1e-15);
    }

    [Fact]
    public void The_dual_form_meets_its_optimality_conditions()
    {
        var machine = LsSvm.Fit(Samples, Labels, new RbfKernel(2), cost: 10, Weights);

        Assert.Equal(0, machine.Coefficients.Sum(), 1e-9);
        Assert.All(Samples, (x, i) =>
            Assert.Equal(10 * Weights[i] * (LsSvm.Target(Labels[i]) - machine.Score(x)), machine.Coefficients[i], 1e-8));
    }

    [Fact]
    public void The_fixed_size_form_equals_the_dual_when_its_prototypes_span_the_same_space()
    {
        (Kernel Kernel, int Prototypes)[] cases = [(new LinearKernel(), 5), (new PolynomialKernel(2), 12), (new RbfKernel(8), 40)];
        foreach (var (kernel, prototypes) in cases)
        {
            var dual = LsSvm.Fit(Samples, Labels, kernel, cost: 10, Weights);
            var fixedSize = LsSvm.FitFixedSize(Samples, Labels, Samples[..prototypes], kernel, cost: 10, Weights);
            Assert.All(Draw(20, seed: 2), x => Assert.Equal(dual.Score(x), fixedSize.Score(x), 1e-6));
        }
    }

    [Fact]
    public void A_few_rbf_prototypes_learn_exclusive_or()
    {
        var machine = LsSvm.FitFixedSize(Samples, Labels, Samples[..12], new RbfKernel(1), cost: 100);

        Assert.All<double[]>([[.6, .6], [-.6, -.6]], x => Assert.True(machine.Score(x) > 0));
        Assert.All<double[]>([[.6, -.6], [-.6, .6]], x => Assert.True(machine.Score(x) < 0));
    }

    private static double[][] Draw(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => new[] { (2 * random.NextDouble()) - 1, (2 * random.NextDouble()) - 1 })];
    }
}
