using System.Numerics.Tensors;
using MathNet.Numerics.Interpolation;

namespace EegEdge.Studies.Signals;

/// <summary>Empirical mode decomposition with cubic spline envelopes.</summary>
internal static class EmpiricalModes
{
    // A fixed number of sifts, unlike a stopping rule, gives each mode about the same band in every window.
    private const int Sifts = 10;

    /// <summary>The intrinsic modes from fast to slow, then the residue. They sum to the signal; a mode that it lacks is zero.</summary>
    public static double[][] Decompose(double[] signal, int modes)
    {
        double[][] parts = new double[modes + 1][];
        double[] residue = parts[modes] = [.. signal];
        for (int mode = 0; mode < modes; mode++)
        {
            parts[mode] = FastestMode(residue);
            TensorPrimitives.Subtract(residue, parts[mode], residue.AsSpan());
        }

        return parts;
    }

    private static double[] FastestMode(double[] signal)
    {
        double[] mode = [.. signal], envelope = new double[signal.Length];
        for (int sift = 0; sift < Sifts; sift++)
        {
            if (EnvelopeKnots(mode, side: 1) is not { } upper || EnvelopeKnots(mode, side: -1) is not { } lower)
            {
                return sift == 0 ? new double[signal.Length] : mode;
            }

            Array.Clear(envelope);
            AddEnvelope(mode, upper, envelope);
            AddEnvelope(mode, lower, envelope);
            TensorPrimitives.MultiplyAdd(envelope, -0.5, mode, mode);
        }

        return mode;
    }

    /// <summary>Where the maxima (side 1) or minima (side -1) are; null when there are too few to call it a wave.</summary>
    private static int[]? EnvelopeKnots(double[] signal, int side)
    {
        List<int> peaks = [];
        for (int i = 1; i < signal.Length - 1; i++)
        {
            if (side * signal[i] > side * signal[i - 1] && side * signal[i] >= side * signal[i + 1])
            {
                peaks.Add(i);
            }
        }

        // Two extrema mirrored in each end keep the spline from swinging out there.
        int mirror = 2 * (signal.Length - 1);
        return peaks.Count < 2 ? null : [-peaks[1], -peaks[0], .. peaks, mirror - peaks[^1], mirror - peaks[^2]];
    }

    private static void AddEnvelope(double[] signal, int[] knots, double[] sum)
    {
        int last = signal.Length - 1;
        double[] heights = Array.ConvertAll(knots, i => signal[i > last ? (2 * last) - i : Math.Abs(i)]);
        var spline = CubicSpline.InterpolateNaturalSorted(Array.ConvertAll(knots, i => (double)i), heights);

        // Asking the spline for every sample would search the knots each time, so each piece is drawn from its end slopes.
        double nextSlope = spline.Differentiate(knots[0]);
        for (int piece = 0; piece < knots.Length - 1; piece++)
        {
            int start = knots[piece], end = knots[piece + 1];
            double slope = nextSlope, width = end - start, chord = (heights[piece + 1] - heights[piece]) / width;
            nextSlope = spline.Differentiate(end);
            double square = ((3 * chord) - (2 * slope) - nextSlope) / width, cube = (slope + nextSlope - (2 * chord)) / (width * width);
            for (int i = Math.Max(start, 0); i < Math.Min(end, sum.Length); i++)
            {
                double t = i - start;
                sum[i] += heights[piece] + (t * (slope + (t * (square + (t * cube)))));
            }
        }
    }
}
