using System.Numerics.Tensors;

namespace EegEdge.Studies.Signals;

/// <summary>A symmetric shape for grey-scale morphology. Where it overhangs an end of the signal, the overhang is ignored.</summary>
internal sealed class StructuringElement
{
    /// <summary>The heights from the centre outward. The centre's is zero: a constant added to all changes no opening or closing.</summary>
    private readonly double[] _heights;

    private StructuringElement(double[] heights) => _heights = heights;

    public static StructuringElement Flat(int radius) => new(new double[radius + 1]);

    /// <summary>A cap that falls by <paramref name="height"/> from its centre to its rim.</summary>
    public static StructuringElement Parabolic(int radius, double height) =>
        new([.. Enumerable.Range(0, radius + 1).Select(offset => -height * offset * offset / (radius * radius))]);

    /// <summary>The signal less OCCO, the mean of its open-closing and its close-opening.</summary>
    public static double[] SpikyPart(double[] signal, StructuringElement first, StructuringElement second)
    {
        double[] part = second.Close(first.Open(signal));
        TensorPrimitives.Add(part, second.Open(first.Close(signal)), part.AsSpan());
        TensorPrimitives.MultiplyAdd(part, -0.5, signal, part);
        return part;
    }

    private double[] Open(double[] signal) => Dilate(Erode(signal));

    private double[] Close(double[] signal) => Erode(Dilate(signal));

    private double[] Erode(double[] signal) => Negate(Dilate(Negate(signal)));

    private double[] Dilate(double[] signal)
    {
        double[] dilated = [.. signal], lowered = new double[signal.Length];
        for (int offset = 1; offset < Math.Min(_heights.Length, signal.Length); offset++)
        {
            TensorPrimitives.Add(signal, _heights[offset], lowered);
            Span<double> left = dilated.AsSpan(..^offset), right = dilated.AsSpan(offset..);
            TensorPrimitives.Max(left, lowered.AsSpan(offset..), left);
            TensorPrimitives.Max(right, lowered.AsSpan(..^offset), right);
        }

        return dilated;
    }

    private static double[] Negate(double[] signal)
    {
        double[] negated = new double[signal.Length];
        TensorPrimitives.Negate<double>(signal, negated);
        return negated;
    }
}
