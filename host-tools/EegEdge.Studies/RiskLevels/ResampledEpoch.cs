using EegEdge.Studies.Signals;

namespace EegEdge.Studies.RiskLevels;

/// <summary>Two seconds of one channel at 200 Hz. It keeps its wavelet bands, which five thresholds share.</summary>
internal sealed class ResampledEpoch(double[] samples)
{
    public const int Rate = 200;
    public const int Seconds = 2;
    public const int Length = Rate * Seconds;

    private const int Levels = 4;

    private readonly Dictionary<OrthogonalWavelet, double[][]> _bands = [];

    public double[] Samples { get; } = samples;

    public double[][] Bands(OrthogonalWavelet wavelet) =>
        _bands.TryGetValue(wavelet, out double[][]? bands) ? bands : _bands[wavelet] = wavelet.Decompose(Samples, Levels);
}
