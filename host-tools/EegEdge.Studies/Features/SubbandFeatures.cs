using System.Numerics.Tensors;
using EegEdge.Studies.Signals;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.Features;

public enum Decomposition
{
    /// <summary>The coefficients of db2 at four levels.</summary>
    Wavelet,

    /// <summary>Four intrinsic modes and the residue.</summary>
    Emd,
}

/// <summary>Mean, standard deviation, power and entropy of five parts of a band-passed window (Bergil and Yıldız 2016).</summary>
internal sealed class SubbandFeatures(Decomposition decomposition, double rate) : IFeatureSet
{
    public const double WindowSeconds = 5;
    public const double HighestHertz = 32;

    private const double LowestHertz = 0.5;
    private const int Depth = 4;
    private const int HistogramBins = 16;

    private static readonly string[] Measures = ["mean", "deviation", "power", "entropy"];

    private readonly BandPass _bandPass = new(LowestHertz, HighestHertz, rate);

    public IReadOnlyList<string> Names =>
    [
        .. from part in decomposition == Decomposition.Wavelet
            ? OrthogonalWavelet.BandNames(Depth)
            : ["IMF1", "IMF2", "IMF3", "IMF4", "residue"]
           from measure in Measures
           select $"{part} {measure}",
    ];

    public double[] Of(double[] segment)
    {
        double[] filtered = _bandPass.Apply(segment);
        double[][] parts = decomposition == Decomposition.Wavelet
            ? OrthogonalWavelet.Db2.Decompose(filtered, Depth)
            : EmpiricalModes.Decompose(filtered, Depth);
        return [.. parts.SelectMany(Measure)];
    }

    private static double[] Measure(double[] part) =>
    [
        ArrayStatistics.Mean(part),
        ArrayStatistics.StandardDeviation(part),
        TensorPrimitives.SumOfSquares<double>(part) / part.Length,
        Entropy(part),
    ];

    /// <summary>Shannon's entropy, in bits, of a histogram from the least value to the greatest.</summary>
    private static double Entropy(double[] part)
    {
        double least = part.Min(), range = part.Max() - least;
        return range == 0
            ? 0
            : part.CountBy(x => Math.Min((int)((x - least) / range * HistogramBins), HistogramBins - 1))
                .Select(bin => (double)bin.Value / part.Length)
                .Sum(share => -share * Math.Log2(share));
    }
}
