using EegEdge.Core.Models;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Fitting;

/// <summary>The classifier in floating point: an SVD projection, then a fixed-size LS-SVM.</summary>
internal sealed record Machine(Projection Projection, LsSvm LsSvm)
{
    /// <summary>A model's scores are in thousandths.</summary>
    public const int ScoreOne = 1000;

    private const int ProjectionOne = 4096;
    private const double FarAway = 100;

    public static Machine Fit(IReadOnlyList<Sample> samples, InputSpace space, ClassifierKernel kernel, Tuning tuning)
    {
        var projection = Projection.Fit(samples, space, tuning);
        List<double[]> points = [.. samples.Select(sample => projection.Apply(sample.Inputs))];
        List<double> weights = [.. samples.Select(sample => sample.Weight)];
        List<bool> labels = [.. samples.Select(sample => sample.IsSeizure)];
        if (kernel == ClassifierKernel.Linear)
        {
            var axes = Prototypes.Axes(projection.Rows.Length);
            return new(projection, LsSvm.FitFixedSize(points, labels, axes, new LinearKernel(), tuning.Cost, weights));
        }

        var prototypes = Prototypes.Cluster([.. points], [.. weights], tuning.Prototypes);
        if (tuning.UnfamiliarWeight > 0)
        {
            // No kernel reaches this point, so it acts on the bias alone: the score of EEG unlike any that was learnt.
            points.Add([.. projection.Offsets.Select(_ => FarAway)]);
            labels.Add(false);
            weights.Add(tuning.UnfamiliarWeight);
        }

        return new(projection, LsSvm.FitFixedSize(points, labels, prototypes, new RbfKernel(Math.Log(2)), tuning.Cost, weights));
    }

    public double Score(double[] inputs) => LsSvm.Score(Projection.Apply(inputs));

    /// <summary>The machine whose score is slope × this one's + intercept.</summary>
    public Machine Rescaled(double slope, double intercept) => this with
    {
        LsSvm = LsSvm with
        {
            Coefficients = Array.ConvertAll(LsSvm.Coefficients, value => value * slope),
            Bias = (LsSvm.Bias * slope) + intercept,
        },
    };

    public ClassifierWeights Quantise(InputSpace space) => new()
    {
        Features = space.Features,
        LocalFeatures = space.LocalFeatures,
        Projection = Round(Projection.Rows.SelectMany(row => row), ProjectionOne, short.MaxValue),
        Offsets = Round(Projection.Offsets, InputSpace.One, int.MaxValue),
        Kernel = LsSvm.Kernel is LinearKernel ? ClassifierKernel.Linear : ClassifierKernel.Rbf,
        Prototypes = Round(LsSvm.Prototypes.SelectMany(row => row), InputSpace.One, short.MaxValue),
        Alphas = Round(LsSvm.Coefficients, ScoreOne, ModelFormat.Largest24),
        Bias = (int)Math.Round(LsSvm.Bias * ScoreOne),
    };

    private static int[] Round(IEnumerable<double> values, int one, int limit) =>
        [.. values.Select(value => (int)Math.Clamp(Math.Round(value * one), -limit, limit))];
}
