namespace EegEdge.Core.Dsp;

/// <summary>
/// At 200 Hz: (1 - z^-4)(1 + 79/128 z^-1 + z^-2) / (1 - 251/256 z^-1), scaled by 229/256 to the resampling form's gain.
/// </summary>
internal sealed class NativeConditioner : Conditioner
{
    private int _x1, _x2, _x3, _x4;
    private long _d1, _d2;
    private long _y;

    public override void Prime(int code)
    {
        _x1 = _x2 = _x3 = _x4 = code;
        _d1 = _d2 = _y = 0;
    }

    public override void Discharge() => _y = 0;

    public override void Run(int[] codes, int start, int end, int[] even, int[] odd, int firstPair)
    {
        int x1 = _x1, x2 = _x2, x3 = _x3, x4 = _x4;

        // The products pass 32 bits at full scale.
        long d1 = _d1, d2 = _d2, y = _y;

        // Two samples a turn halve the shifting of the delay lines.
        for (int i = start, n = firstPair; i < end; i += 2, n++)
        {
            int first = codes[i], second = codes[i + 1];
            long d = first - x4;
            y += d + d2 + (((d1 * 158) - (y * 5)) >> 8);
            even[n] = (int)((y * 229) >> 14);
            d2 = second - x3;
            y += d2 + d1 + (((d * 158) - (y * 5)) >> 8);
            odd[n] = (int)((y * 229) >> 14);
            d1 = d2;
            d2 = d;
            x4 = x2;
            x3 = x1;
            x2 = first;
            x1 = second;
        }

        _x1 = x1;
        _x2 = x2;
        _x3 = x3;
        _x4 = x4;
        _d1 = d1;
        _d2 = d2;
        _y = y;
    }
}
