using System.Numerics.Tensors;
using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Core.Models;
using EegEdge.Training.Datasets;
using EegEdge.Training.Learning;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Training.Fitting;

/// <summary>Log features, an SVD projection and a fixed-size RBF LS-SVM, then quantised. The same input gives the same model.</summary>
internal static class ModelFitter
{
    private const int Components = 12;
    private const int Prototypes = 32;
    private const double Cost = 1000;

    /// <param name="otherPeople">Given, though perhaps empty, when the model is a personal one.</param>
    public static FittedModel Fit(Recipe recipe, IReadOnlyList<Excerpt> excerpts, IReadOnlyList<Excerpt>? otherPeople = null)
    {
        int[] chosen = recipe.Settings.UsesWavelet
            ? [Feature.D1, Feature.D2, Feature.D3, Feature.D4, Feature.A4]
            : [.. Enumerable.Range(Feature.Morphology, WaveFeature.Count)];
        var samples = Samples(excerpts, chosen);
        double[] weights = [.. samples.Select(sample => sample.Weight)];
        var (projection, offsets) = FitProjection([.. samples.Select(sample => sample.Inputs)], weights);
        double[] Project(double[] inputs) => [.. projection.Select((row, i) => TensorPrimitives.Dot<double>(row, inputs) + offsets[i])];

        double[][] points = [.. samples.Select(sample => Project(sample.Inputs))];
        bool[] labels = [.. samples.Select(sample => sample.IsSeizure)];
        var machine = LsSvm.FitFixedSize(points, labels, Draw(points, weights), new RbfKernel(Math.Log(2)), Cost, weights);
        var quantised = new ClassifierWeights
        {
            Features = chosen,
            Projection = Round(projection.SelectMany(row => row), 4096, short.MaxValue),
            Offsets = Round(offsets, 256, int.MaxValue),
            Kernel = ClassifierKernel.Rbf,
            Prototypes = Round(machine.Prototypes.SelectMany(row => row), 256, short.MaxValue),
            Alphas = Round(machine.Coefficients, 1000, 0x7FFFFF),
            Bias = (int)Math.Round(1000 * machine.Bias),
        };
        var alarm = new AlarmSettings(meanEpochs: 3, [-400, 0, otherPeople is null ? 300 : 200, 800], alarmEpochs: 2);
        return new FittedModel(
            new Model(recipe.Derivations, recipe.Settings, CodeScales.Fit(excerpts, recipe.Settings), quantised, alarm),
            (features, _) => 1000 * machine.Score(Project(Inputs(features, chosen))));
    }

    private static double[] Inputs(int[][] features, int[] chosen) =>
        [.. features.SelectMany(channel => chosen.Select(feature => Math.Log2(1.0 + channel[feature])))];

    /// <summary>Each class weighs a half, shared equally among its subjects; those without seizures count as one.</summary>
    private static List<(double[] Inputs, bool IsSeizure, double Weight)> Samples(IReadOnlyList<Excerpt> excerpts, int[] chosen)
    {
        var patients = excerpts.Where(excerpt => excerpt.IsSeizure).Select(excerpt => excerpt.Clip.Subject).ToHashSet();
        var groups = excerpts
            .SelectMany(excerpt => excerpt.Epochs, (excerpt, epoch) => (excerpt.Clip.Subject, epoch))
            .Where(item => item.epoch.Qualities.All(quality => quality == ChannelQuality.Good))
            .ToLookup(item => (item.epoch.IsSeizure, patients.Contains(item.Subject) ? item.Subject : null), item => item.epoch);
        return [.. groups.SelectMany(group =>
        {
            double weight = 0.5 / groups.Count(other => other.Key.IsSeizure == group.Key.IsSeizure) / group.Count();
            return group.Select(epoch => (Inputs(epoch.Features, chosen), epoch.IsSeizure, weight));
        })];
    }

    /// <summary>The strongest directions of the inputs, scaled so that the projected points have a total variance of a half.</summary>
    private static (double[][] Rows, double[] Offsets) FitProjection(double[][] inputs, double[] weights)
    {
        var data = Matrix<double>.Build.DenseOfRowArrays(inputs);
        var mean = data.TransposeThisAndMultiply(Vector<double>.Build.Dense(weights));
        data.MapIndexedInplace((i, j, value) => (value - mean[j]) * Math.Sqrt(weights[i]));
        var svd = data.TransposeThisAndMultiply(data).Svd();
        int count = Math.Min(Components, data.ColumnCount);
        var rows = svd.VT.SubMatrix(0, count, 0, data.ColumnCount) / Math.Sqrt((2 * svd.S.Take(count).Sum()) + 0.1);
        return (rows.ToRowArrays(), (-rows * mean).ToArray());
    }

    private static double[][] Draw(double[][] points, double[] weights)
    {
        var draws = new MathNet.Numerics.Distributions.Categorical(weights, new Random(1));
        return [.. draws.Samples().Take(Prototypes).Select(index => points[index])];
    }

    private static int[] Round(IEnumerable<double> values, int one, int limit) =>
        [.. values.Select(value => (int)Math.Clamp(Math.Round(value * one), -limit, limit))];
}
