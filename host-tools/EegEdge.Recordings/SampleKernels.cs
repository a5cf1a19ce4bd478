using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EegEdge.Recordings;

/// <summary>
/// The loops that every sample passes through. The output's length sets the count, and vector and scalar parts round alike.
/// They are optimised at once, because a whole run is over before tiered compilation would get to them.
/// </summary>
internal static class SampleKernels
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Decode16(ReadOnlySpan<byte> bytes, double gain, double offset, Span<double> output)
    {
        int i = 0;
        if (BitConverter.IsLittleEndian)
        {
            var packed = MemoryMarshal.Cast<byte, Vector<short>>(bytes[..(2 * output.Length)]);
            var wide = MemoryMarshal.Cast<double, Vector<double>>(output);
            Vector<double> gains = new(gain), offsets = new(offset);
            for (int v = 0; v < packed.Length; v++)
            {
                // By way of single precision, which holds 16 bits exactly and which every processor converts in one step.
                Vector.Widen(packed[v], out Vector<int> low, out Vector<int> high);
                Vector.Widen(Vector.ConvertToSingle(low), out Vector<double> a, out Vector<double> b);
                Vector.Widen(Vector.ConvertToSingle(high), out Vector<double> c, out Vector<double> d);
                wide[4 * v] = (a * gains) + offsets;
                wide[(4 * v) + 1] = (b * gains) + offsets;
                wide[(4 * v) + 2] = (c * gains) + offsets;
                wide[(4 * v) + 3] = (d * gains) + offsets;
            }

            i = packed.Length * Vector<short>.Count;
        }

        for (; i < output.Length; i++)
        {
            output[i] = (BinaryPrimitives.ReadInt16LittleEndian(bytes[(2 * i)..]) * gain) + offset;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Decode24(ReadOnlySpan<byte> bytes, double gain, double offset, Span<double> output)
    {
        for (int i = 0, at = 0; i < output.Length; i++, at += 3)
        {
            output[i] = ((bytes[at] | (bytes[at + 1] << 8) | ((sbyte)bytes[at + 2] << 16)) * gain) + offset;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(ReadOnlySpan<double> input, double weight, Span<double> output)
    {
        var inputs = MemoryMarshal.Cast<double, Vector<double>>(input);
        var outputs = MemoryMarshal.Cast<double, Vector<double>>(output);
        for (int v = 0; v < outputs.Length; v++)
        {
            outputs[v] += inputs[v] * weight;
        }

        for (int i = outputs.Length * Vector<double>.Count; i < output.Length; i++)
        {
            output[i] += input[i] * weight;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Narrow(ReadOnlySpan<double> input, double weight, Span<float> output)
    {
        var inputs = MemoryMarshal.Cast<double, Vector<double>>(input);
        var outputs = MemoryMarshal.Cast<float, Vector<float>>(output);
        for (int v = 0; v < outputs.Length; v++)
        {
            outputs[v] = Vector.Narrow(inputs[2 * v] * weight, inputs[(2 * v) + 1] * weight);
        }

        for (int i = outputs.Length * Vector<float>.Count; i < output.Length; i++)
        {
            output[i] = (float)(input[i] * weight);
        }
    }

    /// <summary>Sets the marks of the values at or beyond a bound, and leaves the others as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MarkOutside(ReadOnlySpan<double> input, double low, double high, Span<bool> marks)
    {
        var inputs = MemoryMarshal.Cast<double, Vector<double>>(input[..marks.Length]);
        Vector<double> lows = new(low), highs = new(high);
        int clear = 0;
        while (clear < inputs.Length &&
            (Vector.LessThanOrEqual(inputs[clear], lows) | Vector.GreaterThanOrEqual(inputs[clear], highs)) == Vector<long>.Zero)
        {
            clear++;
        }

        for (int i = clear * Vector<double>.Count; i < marks.Length; i++)
        {
            marks[i] |= input[i] <= low || input[i] >= high;
        }
    }
}
