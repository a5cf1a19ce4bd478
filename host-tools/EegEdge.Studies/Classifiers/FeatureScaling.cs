using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.Classifiers;

/// <summary>A shift and a scale for each feature, fitted on training samples alone.</summary>
internal sealed class FeatureScaling
{
    private readonly (double Offset, double Scale)[] _columns;

    private FeatureScaling(double[][] samples, Func<double[], (double, double)> fit) =>
        _columns = [.. samples[0].Select((_, column) => fit(Array.ConvertAll(samples, sample => sample[column])))];

    public static FeatureScaling ToUnitRange(double[][] samples) => new(samples, column => (column.Min(), column.Max() - column.Min()));

    public static FeatureScaling ToUnitVariance(double[][] samples) =>
        new(samples, column => (column.Mean(), column.PopulationStandardDeviation()));

    /// <summary>A feature that did not vary in training becomes zero.</summary>
    public double[] Apply(double[] sample) =>
        [.. _columns.Select((column, index) => column.Scale > 0 ? (sample[index] - column.Offset) / column.Scale : 0)];
}
