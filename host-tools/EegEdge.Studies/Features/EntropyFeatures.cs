using EegEdge.Studies.Signals;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.Features;

/// <summary>The readings of "the data" in a tolerance of 0.2 times the standard deviation of the data.</summary>
public enum ToleranceBasis
{
    /// <summary>The raw segment that the band came from.</summary>
    Segment,

    /// <summary>All recordings together.</summary>
    Recordings,

    /// <summary>The band itself.</summary>
    Band,
}

/// <summary>Approximate entropy of the six bands of a five-level db4 transform (Zuhair and Thomas 2017).</summary>
internal sealed class EntropyFeatures(int m, ToleranceBasis basis, IEnumerable<double[]> allSegments) : IFeatureSet
{
    /// <summary>Below this the coarsest bands are mostly edge.</summary>
    public const int ShortestSegment = 256;

    private const int Levels = 5;
    private const double ToleranceInDeviations = 0.2;

    private readonly double _overallDeviation =
        basis == ToleranceBasis.Recordings ? allSegments.SelectMany(segment => segment).PopulationStandardDeviation() : 0;

    public IReadOnlyList<string> Names { get; } = OrthogonalWavelet.BandNames(Levels);

    public double[] Of(double[] segment)
    {
        double shared = basis == ToleranceBasis.Segment ? ArrayStatistics.PopulationStandardDeviation(segment) : _overallDeviation;
        return Array.ConvertAll(OrthogonalWavelet.Db4.Decompose(segment, Levels), band =>
        {
            double deviation = basis == ToleranceBasis.Band ? ArrayStatistics.PopulationStandardDeviation(band) : shared;
            return ApproximateEntropy.Of(band, m, ToleranceInDeviations * deviation);
        });
    }
}
