using EegEdge.Studies.Classifiers;
using EegEdge.Studies.Tests.Vectors;
using EegEdge.Training.Learning;

namespace EegEdge.Studies.Tests.Classifiers;

public class ClassifierTests
{
    private static readonly double[][] Grid = [.. Enumerable.Range(0, 36).Select(i => new[] { (i / 6 * 0.4) - 1, (i % 6 * 0.4) - 1 })];
    private static readonly bool[] ExclusiveOr = Array.ConvertAll(Grid, x => x[0] * x[1] < 0);

    [Fact]
    public void The_networks_gradient_matches_a_numerical_one()
    {
        const double Step = 1e-6;
        var network = new BackPropagationNetwork(inputs: 4, hiddenUnits: 20, seed: 1);
        double[] sample = [0.3, -1.2, 2, 0.7], gradient = new double[network.Weights.Length];
        double ErrorWith(int weight, double change)
        {
            network.Weights[weight] += change;
            double error = Math.Pow(network.Output(sample) - 1, 2) / 2;
            network.Weights[weight] -= change;
            return error;
        }

        network.BackPropagate(sample, label: true, gradient);

        Reference.AssertClose(gradient.Select((_, weight) => (ErrorWith(weight, Step) - ErrorWith(weight, -Step)) / (2 * Step)), gradient);
    }

    [Fact]
    public void The_network_learns_exclusive_or()
    {
        var network = new BackPropagationNetwork(inputs: 2, hiddenUnits: 20, seed: 1);

        network.Train(Grid, ExclusiveOr);

        Assert.Equal(ExclusiveOr, Grid.Select(x => network.Output(x) > 0.5));
    }

    [Fact]
    public void Leave_one_out_scores_equal_those_of_refitting_without_each_sample()
    {
        foreach (var kernel in new Kernel[] { new LinearKernel(), new PolynomialKernel(3), new RbfKernel(1) })
        {
            var refitted = Folds.LeaveOneGroupOut(Grid)
                .Select(fold => LsSvm.Fit(Grid.At(fold.Train), ExclusiveOr.At(fold.Train), kernel, cost: 10).Score(Grid[fold.Test[0]]));

            double[] closedForm = new KernelFactor(Grid, kernel).LeaveOneOutScores(Array.ConvertAll(ExclusiveOr, LsSvm.Target), cost: 10);

            Reference.AssertClose(refitted, closedForm, limit: 1e-5);
        }
    }

    [Fact]
    public void Tuning_picks_the_kernel_that_can_separate_the_classes()
    {
        var machine = LsSvmTuning.FitBest(Grid, ExclusiveOr, [new LinearKernel(), new PolynomialKernel(2)]);

        Assert.Equal(new PolynomialKernel(2), machine.Kernel);
        Assert.Equal(ExclusiveOr, Grid.Select(x => machine.Score(x) > 0));
    }

    [Fact]
    public void The_nearest_k_samples_vote() =>
        Assert.Equal(-1 / 3.0, new NearestNeighbours([[0], [1], [2], [9], [10]], [true, false, false, true, true], k: 3).Score([0]));

    [Fact]
    public void Validation_shows_the_scaling_and_the_learner_nothing_of_the_test_side()
    {
        double[][] seen = null;
        Fold[] folds = [new([0, 1], [2])];

        var result = CrossValidation.Run([[2], [4], [100]], [false, true, true], folds, FeatureScaling.ToUnitRange, (train, _) =>
        {
            seen = train;
            return sample => sample[0];
        });

        Assert.Equal([[0], [1]], seen);
        Assert.Equal([49], result.Scores);
    }
}
