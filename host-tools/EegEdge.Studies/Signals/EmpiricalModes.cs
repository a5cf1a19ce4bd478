using System.Numerics.Tensors;
using MathNet.Numerics.Interpolation;

namespace EegEdge.Studies.Signals;

/// <summary>Empirical mode decomposition with cubic spline envelopes.</summary>
internal static class EmpiricalModes
{
    // A fixed number of sifts, unlike a stopping rule, gives each mode about the same band in every window.
    private const int Sifts = 10;
    private const int MirroredExtrema = 2;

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
        double[] mode = [.. signal];
        for (int sift = 0; sift < Sifts; sift++)
        {
            if (Envelope(mode, side: 1) is not { } upper || Envelope(mode, side: -1) is not { } lower)
            {
                return sift == 0 ? new double[signal.Length] : mode;
            }

            for (int i = 0; i < mode.Length; i++)
            {
                mode[i] -= (upper.Interpolate(i) + lower.Interpolate(i)) / 2;
            }
        }

        return mode;
    }

    /// <summary>The spline through the maxima (side 1) or minima (side -1); null when there are too few to call it a wave.</summary>
    private static CubicSpline? Envelope(double[] signal, int side)
    {
        List<int> peaks = [];
        for (int i = 1; i < signal.Length - 1; i++)
        {
            if (side * signal[i] > side * signal[i - 1] && side * signal[i] >= side * signal[i + 1])
            {
                peaks.Add(i);
            }
        }

        if (peaks.Count < MirroredExtrema)
        {
            return null;
        }

        // Extrema mirrored in both ends keep the spline from swinging out there.
        int last = signal.Length - 1;
        int[] knots =
        [
            .. peaks.Take(MirroredExtrema).Reverse().Select(i => -i),
            .. peaks,
            .. peaks.TakeLast(MirroredExtrema).Reverse().Select(i => (2 * last) - i),
        ];
        return CubicSpline.InterpolateNaturalSorted(
            Array.ConvertAll(knots, i => (double)i), Array.ConvertAll(knots, i => signal[i > last ? (2 * last) - i : Math.Abs(i)]));
    }
}
