using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.Classifiers;

/// <summary>The papers' modified EM: a mixture of two Gaussians in which each value belongs wholly to the nearer centre.</summary>
internal static class NearestCentreMixture
{
    private const int MostSteps = 50;
    private const double Tolerance = 1e-9;
    private const double LeastDeviation = 1e-3;

    /// <summary>Starts from the two sides of the mean, and stops when the likelihood settles. Equal values give one component.</summary>
    public static Component[] Fit(double[] values)
    {
        Component[] components = [];
        double boundary = values.Average(), previous = double.NaN;
        for (int step = 0; step < MostSteps; step++)
        {
            components = [.. values.GroupBy(value => value > boundary).Select(members => Estimate([.. members], values.Length))];
            boundary = components.Average(component => component.Mean);
            double likelihood = values.Sum(
                value => Math.Log(components.Sum(part => part.Weight * Normal.PDF(part.Mean, part.Deviation, value))));
            if (Math.Abs(likelihood - previous) < Tolerance)
            {
                break;
            }

            previous = likelihood;
        }

        return components;
    }

    private static Component Estimate(double[] members, int total) => new(
        (double)members.Length / total, members.Average(), Math.Max(ArrayStatistics.PopulationStandardDeviation(members), LeastDeviation));

    internal readonly record struct Component(double Weight, double Mean, double Deviation);
}
