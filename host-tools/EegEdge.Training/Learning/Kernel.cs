using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Training.Learning;

/// <summary>How alike two feature vectors are.</summary>
public abstract record Kernel
{
    public abstract double Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> y);

    /// <summary>The kernel of every pair of <paramref name="points"/>.</summary>
    public Matrix<double> Gram(IReadOnlyList<double[]> points)
    {
        var gram = Matrix<double>.Build.Dense(points.Count, points.Count);
        for (int i = 0; i < points.Count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                gram[i, j] = gram[j, i] = Evaluate(points[i], points[j]);
            }
        }

        return gram;
    }
}

/// <summary>x·y</summary>
public sealed record LinearKernel : Kernel
{
    public override double Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => TensorPrimitives.Dot(x, y);
}

/// <summary>(x·y + Offset) to the power of Degree.</summary>
public sealed record PolynomialKernel(int Degree, double Offset = 1) : Kernel
{
    public override double Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        Math.Pow(TensorPrimitives.Dot(x, y) + Offset, Degree);
}

/// <summary>exp(-Gamma |x - y|²)</summary>
public sealed record RbfKernel(double Gamma) : Kernel
{
    public override double Evaluate(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double distance = TensorPrimitives.Distance(x, y);
        return Math.Exp(-Gamma * distance * distance);
    }
}
