using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EegEdge.Core;

namespace EegEdge.Analysis.Signals;

/// <summary>
/// Gives the codes that an ADS1299 at gain 24 would have read from one recorded signal: resampled without delay, rounded,
/// and clipped at the converter's range. Beyond a segment's ends its first and last samples are taken to go on.
/// </summary>
internal sealed class Digitizer(double inputRate, int frameRate, double gain, int blockLength)
{
    private readonly ResamplingFilter _filter = ResamplingFilter.For(inputRate, frameRate);
    private readonly float _codesPerMicrovolt = (float)(gain / Units.MicrovoltsPerCode);

    private float[] _window = [];
    private float[] _resampled = [];
    private int _filled;
    private long _numerator;
    private long _samplesRead;
    private long _codesWritten;

    /// <summary>The room that one block's codes need.</summary>
    public int MostCodes => (int)((blockLength + _filter.Length) * (double)frameRate / inputRate) + 2 + Vector256<int>.Count;

    /// <returns>How many codes were written.</returns>
    public int Convert(ReadOnlySpan<float> microvolts, bool startsSegment, bool endsSegment, Span<int> codes)
    {
        if (startsSegment)
        {
            Array.Resize(ref _window, blockLength + (2 * _filter.Length));
            Array.Resize(ref _resampled, MostCodes);
            _numerator = _samplesRead = _codesWritten = _filled = 0;
            Repeat(microvolts[0], _filter.Centre);
        }

        microvolts.CopyTo(_window.AsSpan(_filled));
        _filled += microvolts.Length;
        _samplesRead += microvolts.Length;
        if (endsSegment)
        {
            Repeat(microvolts[^1], _filter.Length - _filter.Centre);
        }

        long due = (long)((_samplesRead * (double)frameRate / inputRate) + 1e-6) - _codesWritten;
        int written = Interpolate(_resampled.AsSpan(0, (int)due));
        Quantise(written, codes);
        _codesWritten += written;
        return written;
    }

    private void Repeat(float value, int count)
    {
        _window.AsSpan(_filled, count).Fill(value);
        _filled += count;
    }

    // Fixed widths, a fixed order of addition and no fused multiply, so that every processor gives the same codes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Interpolate(Span<float> output)
    {
        // The loads go unchecked: no window starts after `last`, and the table has a row for every numerator.
        ref float window = ref _window[0], taps = ref _filter.Taps[0];
        nuint length = (nuint)_filter.Length, centre = (nuint)_filter.Centre;
        long denominator = _filter.Denominator, numerator = _numerator, first = 0, last = _filled - _filter.Length;
        var (wholeStep, partStep) = Math.DivRem(_filter.Step, denominator);
        int written = 0, shift = _filter.PhaseShift;
        for (; first <= last && written < output.Length; written++)
        {
            ref float x = ref Unsafe.Add(ref window, (nuint)first), h = ref Unsafe.Add(ref taps, (nuint)(numerator >> shift) * length);

            // Filtering the differences from one sample keeps a constant exactly constant, so a dropout stays visible.
            var pivot = Vector256.Create(Unsafe.Add(ref x, centre));
            var sum = Products(ref x, ref h, 0, pivot);
            for (nuint i = 16; i < length; i += 16)
            {
                sum += Products(ref x, ref h, i, pivot);
            }

            var total = sum.GetLower() + sum.GetUpper();
            total += Vector128.Shuffle(total, Vector128.Create(2, 3, 0, 1));
            total += Vector128.Shuffle(total, Vector128.Create(1, 0, 3, 2));
            output[written] = (total + pivot.GetLower()).ToScalar();

            numerator += partStep;
            first += wholeStep;
            if (numerator >= denominator)
            {
                numerator -= denominator;
                first++;
            }
        }

        _numerator = numerator;
        _filled -= (int)first;
        Array.Copy(_window, first, _window, 0, _filled);
        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Products(ref float x, ref float h, nuint i, Vector256<float> pivot) =>
        ((Vector256.LoadUnsafe(ref x, i) - pivot) * Vector256.LoadUnsafe(ref h, i))
        + ((Vector256.LoadUnsafe(ref x, i + 8) - pivot) * Vector256.LoadUnsafe(ref h, i + 8));

    /// <summary>Works in whole vectors, so it may spill up to seven codes past the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Quantise(int count, Span<int> codes)
    {
        Vector256<float> least = Vector256.Create((float)Units.SmallestCode), most = Vector256.Create((float)Units.LargestCode);
        for (int i = 0; i < count; i += Vector256<float>.Count)
        {
            var exact = Vector256.ClampNative(Vector256.Create(_resampled, i) * _codesPerMicrovolt, least, most);
            Vector256.ConvertToInt32Native(Vector256.Round(exact)).CopyTo(codes[i..]);
        }
    }
}
