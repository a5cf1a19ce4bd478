using System.Numerics.Tensors;
using EegEdge.Analysis.Signals;

namespace EegEdge.Studies.Signals;

internal static class Resampling
{
    /// <summary>A short signal at another rate, through the filter that analysis uses. Its end values continue outward.</summary>
    public static double[] To(int outputRate, int count, double[] signal, double rate)
    {
        if (rate == outputRate && count == signal.Length)
        {
            return signal;
        }

        var filter = ResamplingFilter.For(rate, outputRate);
        float[] padded = new float[(count * filter.Step / filter.Denominator) + filter.Length];
        for (int i = 0; i < padded.Length; i++)
        {
            padded[i] = (float)signal[Math.Clamp(i - filter.Centre, 0, signal.Length - 1)];
        }

        double[] output = new double[count];
        for (int i = 0; i < count; i++)
        {
            var (first, fraction) = Math.DivRem(i * filter.Step, filter.Denominator);
            var taps = filter.Taps.AsSpan((int)(fraction >> filter.PhaseShift) * filter.Length, filter.Length);
            output[i] = TensorPrimitives.Dot(taps, padded.AsSpan((int)first, filter.Length));
        }

        return output;
    }
}
