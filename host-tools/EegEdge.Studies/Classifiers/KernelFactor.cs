using System.Numerics.Tensors;
using EegEdge.Training.Learning;

namespace EegEdge.Studies.Classifiers;

/// <summary>
/// A kernel matrix as G Gᵀ, by a pivoted Cholesky factorisation that stops when nothing is left to explain. Samples of few
/// features need few columns, and an LS-SVM is ridge regression on them, whose leave-one-out scores have a closed form.
/// </summary>
internal sealed class KernelFactor
{
    private const double Negligible = 1e-7;

    private readonly List<double[]> _columns = [];

    public KernelFactor(double[][] samples, Kernel kernel)
    {
        List<int> pivots = [];
        double[] unexplained = Array.ConvertAll(samples, sample => kernel.Evaluate(sample, sample));
        do
        {
            int pivot = TensorPrimitives.IndexOfMax<double>(unexplained);
            double[] column = Array.ConvertAll(samples, sample => kernel.Evaluate(sample, samples[pivot]));
            foreach (double[] earlier in _columns)
            {
                TensorPrimitives.MultiplyAdd(earlier, -earlier[pivot], column, column);
            }

            TensorPrimitives.Divide(column, Math.Sqrt(Math.Max(unexplained[pivot], Negligible)), column);
            for (int i = 0; i < column.Length; i++)
            {
                unexplained[i] -= column[i] * column[i];
            }

            _columns.Add(column);
            pivots.Add(pivot);
        }
        while (TensorPrimitives.Max<double>(unexplained) > Negligible);

        Pivots = [.. pivots];
    }

    /// <summary>The samples whose kernel functions span those of all the others.</summary>
    public int[] Pivots { get; }

    /// <summary>Each sample's score from the LS-SVM fitted to all the other samples.</summary>
    public double[] LeaveOneOutScores(double[] targets, double cost)
    {
        int count = targets.Length;
        double[] fitted = new double[count], leverage = new double[count];
        foreach (double[] direction in OrthonormalBasis(count, cost))
        {
            var onSamples = direction.AsSpan(0, count);
            TensorPrimitives.MultiplyAdd(onSamples, TensorPrimitives.Dot<double>(onSamples, targets), fitted, fitted);
            TensorPrimitives.MultiplyAdd<double>(onSamples, onSamples, leverage, leverage);
        }

        return [.. fitted.Select((score, i) => (score - (leverage[i] * targets[i])) / (1 - leverage[i]))];
    }

    /// <summary>Gram-Schmidt on a constant for the bias and on the columns, each lengthened by a row that holds its penalty.</summary>
    private List<double[]> OrthonormalBasis(int count, double cost)
    {
        List<double[]> basis = [[.. Enumerable.Repeat(1 / Math.Sqrt(count), count)]];
        foreach (double[] column in _columns)
        {
            double[] direction = new double[count + basis.Count];
            column.CopyTo(direction, 0);
            direction[^1] = 1 / Math.Sqrt(cost);
            foreach (double[] earlier in basis)
            {
                var shared = direction.AsSpan(0, earlier.Length);
                TensorPrimitives.MultiplyAdd(earlier, -TensorPrimitives.Dot<double>(earlier, shared), shared, shared);
            }

            TensorPrimitives.Divide(direction, TensorPrimitives.Norm<double>(direction), direction);
            basis.Add(direction);
        }

        return basis;
    }
}
