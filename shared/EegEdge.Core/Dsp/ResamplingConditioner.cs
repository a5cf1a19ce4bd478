namespace EegEdge.Core.Dsp;

/// <summary>
/// At 250 Hz: (1 - z^-5)(1 - z^-1/8 + z^-2) / (1 - 63/64 z^-1), then linear interpolation of five samples to four.
/// Mains has to go first: interpolating 60 Hz would leave an image at 10 Hz, in the middle of the EEG.
/// </summary>
internal sealed class ResamplingConditioner : Conditioner
{
    private int _x0, _x1, _x2, _x3, _x4;
    private int _d3, _d4;
    private int _y4;

    public override void Prime(int code)
    {
        _x0 = _x1 = _x2 = _x3 = _x4 = code;
        _d3 = _d4 = _y4 = 0;
    }

    public override void Discharge() => _y4 = 0;

    public override void Run(int[] codes, int start, int end, int[] even, int[] odd, int firstPair)
    {
        int x0 = _x0, x1 = _x1, x2 = _x2, x3 = _x3, x4 = _x4, d3 = _d3, d4 = _d4, y4 = _y4;

        // Unrolled over one turn of the comb, so that its delay line is five locals that never shift.
        for (int i = start, n = firstPair; i < end; i += 5, n++)
        {
            int d0 = codes[i] - x0;
            int y0 = y4 - (y4 >> 6) + d0 - (d4 >> 3) + d3;
            int d1 = codes[i + 1] - x1;
            int y1 = y0 - (y0 >> 6) + d1 - (d0 >> 3) + d4;
            int d2 = codes[i + 2] - x2;
            int y2 = y1 - (y1 >> 6) + d2 - (d1 >> 3) + d0;
            d3 = codes[i + 3] - x3;
            int y3 = y2 - (y2 >> 6) + d3 - (d2 >> 3) + d1;
            d4 = codes[i + 4] - x4;
            y4 = y3 - (y3 >> 6) + d4 - (d3 >> 3) + d2;
            x0 += d0;
            x1 += d1;
            x2 += d2;
            x3 += d3;
            x4 += d4;

            even[n] = y0 >> 6;
            odd[n] = ((y1 * 3) + y2) >> 8;
            even[++n] = (y2 + y3) >> 7;
            odd[n] = (y3 + (y4 * 3)) >> 8;
        }

        _x0 = x0;
        _x1 = x1;
        _x2 = x2;
        _x3 = x3;
        _x4 = x4;
        _d3 = d3;
        _d4 = d4;
        _y4 = y4;
    }
}
