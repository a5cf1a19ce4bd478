using System.Numerics.Tensors;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.Signals;

internal enum ShrinkageRule
{
    Heursure,
    Minimax,
    Rigrsure,
    Sqtwolog,
}

/// <summary>Wavelet denoising: detail coefficients under a threshold become zero, and a soft one also shrinks the rest by it.</summary>
internal sealed record Shrinkage(ShrinkageRule Rule, bool IsSoft)
{
    private const double MedianOfUnitNoise = 0.6745;

    /// <summary>New bands, each detail band with a threshold of its own. The noise is estimated from the finest.</summary>
    public double[][] Apply(double[][] bands)
    {
        double noise = ArrayStatistics.MedianInplace(Array.ConvertAll(bands[^1], Math.Abs)) / MedianOfUnitNoise;
        return noise == 0 ? bands : [bands[0], .. bands.Skip(1).Select(detail => Shrink(detail, Threshold(detail, noise)))];
    }

    public double Threshold(double[] coefficients, double noise)
    {
        int n = coefficients.Length;
        double universal = noise * Math.Sqrt(2 * Math.Log(n));
        return Rule switch
        {
            ShrinkageRule.Sqtwolog => universal,
            ShrinkageRule.Minimax => n <= 32 ? 0 : noise * (0.3936 + (0.1829 * Math.Log2(n))),
            ShrinkageRule.Rigrsure => LeastRisk(coefficients, noise),
            _ => IsMostlyNoise(coefficients, noise) ? universal : Math.Min(universal, LeastRisk(coefficients, noise)),
        };
    }

    /// <summary>The coefficient whose size, as a threshold, minimises Stein's unbiased estimate of the risk.</summary>
    private static double LeastRisk(double[] coefficients, double noise)
    {
        double[] sizes = new double[coefficients.Length];
        TensorPrimitives.Abs<double>(coefficients, sizes);
        Array.Sort(sizes);

        double sum = 0, leastRisk = double.PositiveInfinity, threshold = 0;
        for (int k = 1, n = sizes.Length; k <= n; k++)
        {
            double square = sizes[k - 1] * sizes[k - 1];
            sum += square;
            double risk = ((n - (2 * k)) * noise * noise) + sum + ((n - k) * square);
            if (risk < leastRisk)
            {
                (leastRisk, threshold) = (risk, sizes[k - 1]);
            }
        }

        return threshold;
    }

    private static bool IsMostlyNoise(double[] coefficients, double noise)
    {
        int n = coefficients.Length;
        double energy = TensorPrimitives.SumOfSquares<double>(coefficients) / (noise * noise);
        return (energy - n) / n < Math.Pow(Math.Log2(n), 1.5) / Math.Sqrt(n);
    }

    private double[] Shrink(double[] coefficients, double threshold)
    {
        double reduction = IsSoft ? threshold : 0;
        return Array.ConvertAll(coefficients, x => Math.Abs(x) > threshold ? x - Math.CopySign(reduction, x) : 0);
    }
}
