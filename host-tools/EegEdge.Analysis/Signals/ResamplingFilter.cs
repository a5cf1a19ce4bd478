using System.Collections.Concurrent;

namespace EegEdge.Analysis.Signals;

/// <summary>A Kaiser-windowed sinc, tabled for every position that an output can take between two input samples.</summary>
internal sealed class ResamplingFilter
{
    private const int MostPhases = 1024;
    private const int FractionBits = 32;
    private const double KaiserBeta = 7.5;

    private static readonly ConcurrentDictionary<(double, int), ResamplingFilter> Known = new();

    private ResamplingFilter(double inputRate, int outputRate)
    {
        double ratio = inputRate / outputRate;
        int phases = 1;
        while (phases < MostPhases && Math.Abs((ratio * phases) - Math.Round(ratio * phases)) > 1e-11)
        {
            phases++;
        }

        // A simple ratio is followed exactly. Any other keeps time in Q32 and takes the nearest earlier phase.
        PhaseShift = phases < MostPhases ? 0 : FractionBits - int.Log2(MostPhases);
        Denominator = (long)phases << PhaseShift;
        Step = (long)Math.Round(ratio * Denominator);

        // The slower the input, the nearer mains lies to its own image (60 and 68 Hz at 128), and the sharper the edge must be.
        Length = inputRate < 150 ? 80 : inputRate < 200 ? 32 : 16 * (int)Math.Ceiling(ratio - 0.1);
        Taps = new float[phases * Length];
        for (int phase = 0; phase < phases; phase++)
        {
            Design(Taps.AsSpan(phase * Length, Length), (double)phase / phases, Math.Min(1, 1 / ratio));
        }
    }

    /// <summary>The taps of one phase: a multiple of 16.</summary>
    public int Length { get; }

    /// <summary>The tap that meets the last input sample at or before the output's time.</summary>
    public int Centre => (Length / 2) - 1;

    public float[] Taps { get; }

    /// <summary>Each output lies Step / <see cref="Denominator"/> input samples after the one before.</summary>
    public long Step { get; }

    public long Denominator { get; }

    /// <summary>Turns a position's numerator into its phase.</summary>
    public int PhaseShift { get; }

    public static ResamplingFilter For(double inputRate, int outputRate) =>
        Known.GetOrAdd((inputRate, outputRate), rates => new(rates.Item1, rates.Item2));

    private static double BesselI0(double x)
    {
        double sum = 1, term = 1;
        for (int k = 1; term > 1e-12 * sum; k++)
        {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }

        return sum;
    }

    private void Design(Span<float> taps, double fraction, double bandwidth)
    {
        double[] shape = new double[taps.Length];
        double sum = 0;
        for (int i = 0; i < shape.Length; i++)
        {
            double distance = i - Centre - fraction, edge = 2 * distance / Length, x = distance * bandwidth;
            sum += shape[i] = (x == 0 ? 1 : double.SinPi(x) / (Math.PI * x)) * BesselI0(KaiserBeta * Math.Sqrt(1 - (edge * edge)));
        }

        for (int i = 0; i < shape.Length; i++)
        {
            taps[i] = (float)(shape[i] / sum);
        }
    }
}
