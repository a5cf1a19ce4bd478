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
    private int _filled;
    private long _numerator;
    private long _samplesRead;
    private long _codesWritten;

    /// <summary>The most codes that one block can give.</summary>
    public int MostCodes => (int)((blockLength + _filter.Length) * (double)frameRate / inputRate) + 2;

    /// <returns>How many codes were written.</returns>
    public int Convert(ReadOnlySpan<float> microvolts, bool startsSegment, bool endsSegment, Span<int> codes)
    {
        if (startsSegment)
        {
            Array.Resize(ref _window, blockLength + (2 * _filter.Length));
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
        int written = Interpolate(codes[..(int)due]);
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
    private int Interpolate(Span<int> codes)
    {
        float[] window = _window, taps = _filter.Taps;
        int length = _filter.Length, centre = _filter.Centre, shift = _filter.PhaseShift, last = _filled - length;
        long denominator = _filter.Denominator, numerator = _numerator;
        var (wholeStep, partStep) = Math.DivRem(_filter.Step, denominator);
        float scale = _codesPerMicrovolt;
        int written = 0, first = 0;
        while (first <= last && written < codes.Length)
        {
            // Filtering the differences from one sample keeps a constant exactly constant, so a dropout stays visible.
            var pivot = Vector256.Create(window[first + centre]);
            var sum = Vector256<float>.Zero;
            for (int i = 0, row = (int)(numerator >> shift) * length; i < length; i += 16)
            {
                ReadOnlySpan<float> x = window.AsSpan(first + i, 16), h = taps.AsSpan(row + i, 16);
                sum += ((Vector256.Create(x) - pivot) * Vector256.Create(h)) + ((Vector256.Create(x[8..]) - pivot) * Vector256.Create(h[8..]));
            }

            var half = sum.GetLower() + sum.GetUpper();
            half += Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1));
            float code = (half[0] + half[1] + pivot[0]) * scale;
            codes[written++] = code >= Units.LargestCode ? Units.LargestCode
                : code > Units.SmallestCode ? float.ConvertToIntegerNative<int>(MathF.Round(code))
                : Units.SmallestCode;

            numerator += partStep;
            first += (int)wholeStep;
            if (numerator >= denominator)
            {
                numerator -= denominator;
                first++;
            }
        }

        _numerator = numerator;
        _filled -= first;
        Array.Copy(window, first, window, 0, _filled);
        return written;
    }
}
