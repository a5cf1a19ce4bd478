using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Training.Fitting;

/// <summary>Standardising and the SVD, folded into one affine map from the inputs' context to components.</summary>
internal sealed record Projection(double[][] Rows, double[] Offsets)
{
    /// <summary>Added to every variance, so that an input which barely moved in training is not magnified beyond its rounding.</summary>
    private const double VarianceFloor = 0.05 * 0.05;

    /// <summary>The components come out scaled so that the RBF kernel is 2^-d².</summary>
    public static Projection Fit(IReadOnlyList<Sample> samples, InputSpace space, Tuning tuning)
    {
        var (mean, covariance) = Moments(samples, space.Width);
        var standardise = Matrix<double>.Build.DenseDiagonal(
            space.Width, space.Width, input => space.Emphasis(input, tuning) / Math.Sqrt(covariance[input, input] + VarianceFloor));
        var svd = (standardise * covariance * standardise).Svd();
        int count = Math.Min(tuning.Components, space.Width);
        double scale = Math.Sqrt(tuning.Gamma / Math.Log(2) / Math.Max(1, svd.S.Take(count).Sum()));

        // A singular vector's sign is arbitrary; fixing it keeps the file the same from one CPU to another.
        var rows = (svd.VT.SubMatrix(0, count, 0, space.Width) * standardise).EnumerateRows()
            .Select(row => row * Math.CopySign(scale, row[row.AbsoluteMaximumIndex()]))
            .ToArray();
        return new([.. rows.Select(row => row.ToArray())], [.. rows.Select(row => -row * mean)]);
    }

    public double[] Apply(ReadOnlySpan<short> inputs)
    {
        Span<double> context = stackalloc double[Rows[0].Length];
        CopyContext(inputs, context);
        double[] components = new double[Rows.Length];
        for (int i = 0; i < components.Length; i++)
        {
            components[i] = TensorPrimitives.Dot<double>(Rows[i], context) + Offsets[i];
        }

        return components;
    }

    private static void CopyContext(ReadOnlySpan<short> inputs, Span<double> context)
    {
        for (int i = 0; i < context.Length; i++)
        {
            context[i] = inputs[context.Length + i] * (1.0 / InputSpace.One);
        }
    }

    private static (Vector<double> Mean, Matrix<double> Covariance) Moments(IReadOnlyList<Sample> samples, int width)
    {
        double[] sums = new double[width], products = new double[width * width], context = new double[width];
        double total = samples.Sum(sample => sample.Weight);
        foreach (var (inputs, _, weight, _) in samples)
        {
            CopyContext(inputs, context);
            TensorPrimitives.MultiplyAdd(context, weight / total, sums, sums);
            for (int i = 0; i < width; i++)
            {
                var column = products.AsSpan(i * width, width);
                TensorPrimitives.MultiplyAdd(context, context[i] * weight / total, column, column);
            }
        }

        var mean = Vector<double>.Build.Dense(sums);
        return (mean, Matrix<double>.Build.Dense(width, width, products) - mean.OuterProduct(mean));
    }
}
