using System.Numerics.Tensors;

namespace EegEdge.Studies.Classifiers;

/// <summary>
/// Expectation maximisation of two von Mises-Fisher components, for unit vectors of five entries, none negative.
/// In five dimensions the Bessel functions are elementary, so each step is exact and the likelihood never falls.
/// </summary>
internal sealed class VonMisesFisherMixture
{
    private const int Dimensions = 5;
    private const int MostSteps = 50;
    private const double Tolerance = 1e-4;

    /// <summary>Without a limit, equal vectors would have infinite likelihood.</summary>
    private const double GreatestConcentration = 500;

    private readonly double[][] _points;
    private readonly double[][] _memberships;

    /// <param name="firstGuess">Which of two components each point starts in.</param>
    public VonMisesFisherMixture(double[][] points, bool[] firstGuess)
    {
        _points = points;
        _memberships = [.. firstGuess.Distinct().Select(side => Array.ConvertAll(firstGuess, guess => guess == side ? 1.0 : 0))];
    }

    /// <summary>For each component, the share of each point that belongs to it.</summary>
    public double[][] Fit()
    {
        double previous = double.NegativeInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            double likelihood = Step();
            if (likelihood - previous < Tolerance)
            {
                break;
            }

            previous = likelihood;
        }

        return _memberships;
    }

    /// <summary>Fits the components to the memberships and the memberships to the components.</summary>
    /// <returns>The mean log likelihood of a point.</returns>
    public double Step()
    {
        double[] densities = new double[_points.Length];
        foreach (double[] membership in _memberships)
        {
            ReplaceWithDensities(membership);
            TensorPrimitives.Add(densities, membership, densities.AsSpan());
        }

        Array.ForEach(_memberships, membership => TensorPrimitives.Divide(membership, densities, membership.AsSpan()));
        return densities.Average(Math.Log);
    }

    /// <summary>Estimates a component from its members, and gives its weighted density at each point.</summary>
    private void ReplaceWithDensities(double[] membership)
    {
        double[] resultant = new double[Dimensions];
        for (int i = 0; i < _points.Length; i++)
        {
            TensorPrimitives.MultiplyAdd(_points[i], membership[i], resultant, resultant);
        }

        double mass = membership.Sum(), length = TensorPrimitives.Norm<double>(resultant);
        if (length == 0)
        {
            return;
        }

        double kappa = Concentration(length / mass);
        double normaliser = kappa * kappa / (8 * Math.PI * Math.PI * (Math.Cosh(kappa) - (Math.Sinh(kappa) / kappa)));
        double logScale = Math.Log(mass / _points.Length * normaliser);
        for (int i = 0; i < _points.Length; i++)
        {
            membership[i] = Math.Exp(logScale + (kappa / length * TensorPrimitives.Dot<double>(resultant, _points[i])));
        }
    }

    /// <summary>Solves MeanLength(κ) = meanLength by Newton's method, from the usual approximation.</summary>
    private static double Concentration(double meanLength)
    {
        if (meanLength >= MeanLength(GreatestConcentration))
        {
            return GreatestConcentration;
        }

        double kappa = meanLength * (Dimensions - (meanLength * meanLength)) / (1 - (meanLength * meanLength));
        for (int step = 0; step < 4; step++)
        {
            double length = MeanLength(kappa);
            kappa -= (length - meanLength) / (1 - (length * length) - ((Dimensions - 1) * length / kappa));
        }

        return kappa;
    }

    private static double MeanLength(double kappa) => (1 / ((1 / Math.Tanh(kappa)) - (1 / kappa))) - (3 / kappa);
}
