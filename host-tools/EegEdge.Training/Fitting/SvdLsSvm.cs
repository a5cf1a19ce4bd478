using EegEdge.Core.Models;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Fitting;

/// <summary>An SVD projection and then a fixed-size LS-SVM, in floating point.</summary>
internal sealed record SvdLsSvm(Projection Projection, LsSvm LsSvm)
{
    /// <summary>An LS-SVM's output estimates 2p - 1, so the log-odds rise about this many times as fast.</summary>
    private const double LogOddsPerOutput = 3;

    /// <summary>The device holds components and squared distances in 256ths, which moves a kernel's value by about this much.</summary>
    private const double KernelError = 0.002;

    private const int ProjectionOne = 4096;
    private const double FarAway = 100;

    public static SvdLsSvm Fit(IReadOnlyList<Sample> samples, InputSpace space, ClassifierKernel kernel, Tuning tuning)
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

        var rbf = new RbfKernel(Math.Log(2));
        return new(projection, LsSvm.FitFixedSize(points, labels, prototypes, rbf, tuning.Cost, weights, KernelError));
    }

    /// <summary>In thousandths of log-odds.</summary>
    public int Score(ReadOnlySpan<short> inputs) => (int)Math.Round(Scorer.One * LogOddsPerOutput * LsSvm.Score(Projection.Apply(inputs)));

    public ClassifierWeights Quantise(InputSpace space)
    {
        var weights = space.NewWeights();
        weights.Projection = ToShorts(Projection.Rows, ProjectionOne);
        weights.Offsets = Round(Projection.Offsets, InputSpace.One, int.MaxValue);
        weights.Kernel = LsSvm.Kernel is LinearKernel ? ClassifierKernel.Linear : ClassifierKernel.Rbf;
        weights.Prototypes = ToShorts(LsSvm.Prototypes, InputSpace.One);
        weights.Alphas = Round(LsSvm.Coefficients, Scorer.One * LogOddsPerOutput, ModelFormat.Largest24);
        weights.Bias = (int)Math.Round(LsSvm.Bias * Scorer.One * LogOddsPerOutput);
        return weights;
    }

    private static short[] ToShorts(IEnumerable<double[]> rows, int one) =>
        Array.ConvertAll(Round(rows.SelectMany(row => row), one, short.MaxValue), value => (short)value);

    private static int[] Round(IEnumerable<double> values, double one, int limit) =>
        [.. values.Select(value => (int)Math.Clamp(Math.Round(value * one), -limit, limit))];
}
