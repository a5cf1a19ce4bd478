using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EegEdge.Core;

namespace EegEdge.Analysis.Signals;

/// <summary>
/// Gives the codes that an ADS1299 at gain 24 would have read from up to four recorded signals, one in each lane: resampled
/// without delay, rounded, and clipped at the converter's range. Beyond a segment's ends its first and last samples are taken to go on.
/// </summary>
internal sealed class Digitizer(double inputRate, int frameRate, double gain, int blockLength)
{
    private readonly ResamplingFilter _filter = ResamplingFilter.For(inputRate, frameRate);
    private readonly float _codesPerMicrovolt = (float)(gain / Units.MicrovoltsPerCode);

    private Vector128<float>[] _window = [];
    private int _filled;
    private long _numerator;
    private long _samplesRead;
    private long _codesWritten;

    /// <summary>The room that one block's frames need.</summary>
    public int MostFrames => (int)((blockLength + _filter.Length) * (double)frameRate / inputRate) + 2;

    /// <param name="microvolts">A row for each signal. Spare lanes repeat the last.</param>
    /// <returns>How many frames were written.</returns>
    public int Convert(ReadOnlySpan<float[]> microvolts, int count, bool startsSegment, bool endsSegment, Span<Quad> frames)
    {
        if (startsSegment)
        {
            Array.Resize(ref _window, blockLength + (2 * _filter.Length));
            _numerator = _samplesRead = _codesWritten = 0;
            _filled = _filter.Centre;
        }

        Interleave(microvolts, _window.AsSpan(_filled, count));
        if (startsSegment)
        {
            _window.AsSpan(0, _filled).Fill(_window[_filled]);
        }

        _filled += count;
        _samplesRead += count;
        if (endsSegment)
        {
            _window.AsSpan(_filled, _filter.Length - _filter.Centre).Fill(_window[_filled - 1]);
            _filled += _filter.Length - _filter.Centre;
        }

        long due = (long)((_samplesRead * (double)frameRate / inputRate) + 1e-6) - _codesWritten;
        int written = Interpolate(frames[..(int)due]);
        _codesWritten += written;
        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Interleave(ReadOnlySpan<float[]> rows, Span<Vector128<float>> output)
    {
        int last = rows.Length - 1;
        float[] a = rows[0], b = rows[Math.Min(1, last)], c = rows[Math.Min(2, last)], d = rows[last];
        for (int n = 0; n < output.Length; n++)
        {
            output[n] = Vector128.Create(a[n], b[n], c[n], d[n]);
        }
    }

    // A fixed order of addition and no fused multiply, so that every processor gives the same codes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Interpolate(Span<Quad> output)
    {
        // The loads go unchecked: no window starts after `last`, and the table has a row for every numerator.
        ref var window = ref _window[0];
        ref float taps = ref _filter.Taps[0];
        nint length = _filter.Length, centre = _filter.Centre, first = 0, last = _filled - length;
        long denominator = _filter.Denominator, numerator = _numerator;
        var (wholeStep, partStep) = Math.DivRem(_filter.Step, denominator);
        int written = 0, shift = _filter.PhaseShift;
        for (; first <= last && written < output.Length; written++)
        {
            ref var x = ref Unsafe.Add(ref window, first);
            ref float h = ref Unsafe.Add(ref taps, (nint)(numerator >> shift) * length);

            // Filtering the differences from one sample keeps a constant exactly constant, so a dropout stays visible.
            Vector128<float> pivot = Unsafe.Add(ref x, centre), sum = SixteenTaps(ref x, ref h, pivot);
            for (nint i = 16; i < length; i += 16)
            {
                sum += SixteenTaps(ref Unsafe.Add(ref x, i), ref Unsafe.Add(ref h, i), pivot);
            }

            output[written] = Quantise(pivot - sum);
            numerator += partStep;
            first += (nint)wholeStep;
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
    private static Vector128<float> SixteenTaps(ref Vector128<float> x, ref float h, Vector128<float> pivot) =>
        FourTaps(ref x, ref h, 0, pivot) + FourTaps(ref x, ref h, 2, pivot)
        + (FourTaps(ref x, ref h, 1, pivot) + FourTaps(ref x, ref h, 3, pivot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> FourTaps(ref Vector128<float> x, ref float h, int i, Vector128<float> pivot) =>
        Tap(ref x, ref h, i, pivot) + Tap(ref x, ref h, i + 8, pivot)
        + (Tap(ref x, ref h, i + 4, pivot) + Tap(ref x, ref h, i + 12, pivot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Tap(ref Vector128<float> x, ref float h, int i, Vector128<float> pivot) =>
        (pivot - Unsafe.Add(ref x, i)) * Unsafe.Add(ref h, i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Quad Quantise(Vector128<float> microvolts)
    {
        Vector128<float> least = Vector128.Create((float)Units.SmallestCode), most = Vector128.Create((float)Units.LargestCode);
        return Vector128.ConvertToInt32Native(Vector128.Round(Vector128.ClampNative(microvolts * _codesPerMicrovolt, least, most)));
    }
}
