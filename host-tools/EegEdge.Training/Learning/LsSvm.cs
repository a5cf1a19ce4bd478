using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Training.Learning;

/// <summary>
/// A least-squares support vector machine: f(x) = Σ Coefficients[j] k(Prototypes[j], x) + Bias.
/// Fitting minimises |f|² + cost Σ weight[i] (y[i] - f(x[i]))², with y = +1 for a true label and -1 for a false one.
/// </summary>
public sealed record LsSvm(Kernel Kernel, IReadOnlyList<double[]> Prototypes, double[] Coefficients, double Bias)
{
    /// <summary>Directions of the prototypes' kernel matrix weaker than this share of the strongest are rounding noise.</summary>
    private const double RankTolerance = 1e-10;

    /// <summary>Positive for the class labelled true.</summary>
    public double Score(ReadOnlySpan<double> sample)
    {
        double score = Bias;
        for (int j = 0; j < Coefficients.Length; j++)
        {
            score += Coefficients[j] * Kernel.Evaluate(Prototypes[j], sample);
        }

        return score;
    }

    /// <summary>The dual form, in which every sample is a prototype. Time grows with the cube of their number.</summary>
    public static LsSvm Fit(
        IReadOnlyList<double[]> samples, IReadOnlyList<bool> labels, Kernel kernel, double cost, IReadOnlyList<double>? weights = null)
    {
        Check(samples, labels, cost, weights);
        var system = kernel.Gram(samples);
        for (int i = 0; i < samples.Count; i++)
        {
            system[i, i] += 1 / (cost * (weights?[i] ?? 1));
        }

        // Eliminating the bias leaves two positive definite systems with one factorisation.
        var cholesky = system.Cholesky();
        var forTargets = cholesky.Solve(Vector<double>.Build.Dense(samples.Count, i => Target(labels[i])));
        var forOnes = cholesky.Solve(Vector<double>.Build.Dense(samples.Count, 1));
        double bias = forTargets.Sum() / forOnes.Sum();
        return new LsSvm(kernel, samples, (forTargets - (bias * forOnes)).ToArray(), bias);
    }

    /// <summary>The fixed-size form: the best machine that uses only the given prototypes. Time is linear in the samples.</summary>
    /// <param name="kernelError">The typical error of a kernel's value where the machine will run. Large weights would magnify it.</param>
    public static LsSvm FitFixedSize(
        IReadOnlyList<double[]> samples,
        IReadOnlyList<bool> labels,
        IReadOnlyList<double[]> prototypes,
        Kernel kernel,
        double cost,
        IReadOnlyList<double>? weights = null,
        double kernelError = 0)
    {
        Check(samples, labels, cost, weights);
        var (moments, correlations) = NormalEquations(samples, labels, prototypes, kernel, weights);
        double errorMoment = kernelError * kernelError * (weights?.Sum() ?? samples.Count);
        for (int j = 0; j < prototypes.Count; j++)
        {
            moments[j, j] += errorMoment;
        }

        // In the Nyström basis |f|² is a plain sum of squares, and repeated prototypes do no harm. The bias is not penalised.
        var basis = NystromBasis(kernel.Gram(prototypes)).DiagonalStack(Matrix<double>.Build.DenseIdentity(1));
        var system = basis.TransposeThisAndMultiply(moments * basis);
        for (int j = 0; j < system.RowCount - 1; j++)
        {
            system[j, j] += 1 / cost;
        }

        double[] solution = (basis * system.Solve(basis.TransposeThisAndMultiply(correlations))).ToArray();
        return new LsSvm(kernel, prototypes, solution[..^1], solution[^1]);
    }

    public static double Target(bool label) => label ? 1 : -1;

    /// <summary>The weighted sums of r rᵀ and of y r, where r is a sample's kernel with each prototype and then 1.</summary>
    private static (Matrix<double> Moments, Vector<double> Correlations) NormalEquations(
        IReadOnlyList<double[]> samples,
        IReadOnlyList<bool> labels,
        IReadOnlyList<double[]> prototypes,
        Kernel kernel,
        IReadOnlyList<double>? weights)
    {
        int size = prototypes.Count + 1;
        double[] row = new double[size], correlations = new double[size], lower = new double[size * size];
        row[^1] = 1;
        for (int i = 0; i < samples.Count; i++)
        {
            for (int j = 0; j < prototypes.Count; j++)
            {
                row[j] = kernel.Evaluate(prototypes[j], samples[i]);
            }

            double weight = weights?[i] ?? 1;
            TensorPrimitives.MultiplyAdd(row, weight * Target(labels[i]), correlations, correlations);
            for (int j = 0; j < size; j++)
            {
                var sums = lower.AsSpan(j * size, j + 1);
                TensorPrimitives.MultiplyAdd(row.AsSpan(0, j + 1), weight * row[j], sums, sums);
            }
        }

        var moments = Matrix<double>.Build.Dense(size, size, (i, j) => lower[(Math.Max(i, j) * size) + Math.Min(i, j)]);
        return (moments, Vector<double>.Build.Dense(correlations));
    }

    private static Matrix<double> NystromBasis(Matrix<double> gram)
    {
        var eigen = gram.Evd(Symmetricity.Symmetric);
        var values = eigen.D.Diagonal();
        double floor = values.Maximum() * RankTolerance;
        return eigen.EigenVectors.MapIndexed((_, j, entry) => values[j] > floor ? entry / Math.Sqrt(values[j]) : 0);
    }

    private static void Check(IReadOnlyList<double[]> samples, IReadOnlyList<bool> labels, double cost, IReadOnlyList<double>? weights)
    {
        ArgumentOutOfRangeException.ThrowIfZero(samples.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(labels.Count, samples.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cost);
        if (weights is not null && (weights.Count != samples.Count || !weights.All(weight => weight > 0)))
        {
            throw new ArgumentException("Each sample needs one weight above zero.", nameof(weights));
        }
    }
}
