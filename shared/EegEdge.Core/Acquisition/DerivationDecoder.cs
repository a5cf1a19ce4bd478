namespace EegEdge.Core.Acquisition;

/// <summary>
/// Unpacks one derivation from frames: a 24-bit big-endian code or the difference of two, so at most 25 bits. Exact.
/// </summary>
internal sealed class DerivationDecoder(Montage montage, int derivation)
{
    /// <summary>Within 1% of the converter's limit.</summary>
    public const int LeastRailedCode = 0x7F0000;

    private readonly int _plus = montage.PackedOffset(montage.PlusInput(derivation));
    private readonly int _minus = montage.PackedOffset(montage.MinusInput(derivation));

    public static bool IsRailed(int code) => code is >= LeastRailedCode or <= ~LeastRailedCode;

    /// <returns>Whether an input began the slice railed, which a difference would hide.</returns>
    public bool Decode(PackedSlice slice, int[] codes)
    {
        if (_plus != Montage.NoInput && _minus != Montage.NoInput)
        {
            return DecodeDifference(slice, codes);
        }

        byte[] high = slice.High, middle = slice.Middle, low = slice.Low;
        int at = _plus == Montage.NoInput ? _minus : _plus, step = slice.FrameBytes, end = codes.Length;
        int i = 0;
        do
        {
            codes[i] = ((((sbyte)high[at] << 8) + middle[at]) << 8) + low[at];
            at += step;
        }
        while (++i < end);

        bool isRailed = IsRailed(codes[0]);
        for (i = _plus == Montage.NoInput ? 0 : end; i < end; i++)
        {
            codes[i] = -codes[i];
        }

        return isRailed;
    }

    private bool DecodeDifference(PackedSlice slice, int[] codes)
    {
        byte[] high = slice.High, middle = slice.Middle, low = slice.Low;
        int plus = _plus, minus = _minus, step = slice.FrameBytes, end = codes.Length, i = 0;
        do
        {
            codes[i] = (((((sbyte)high[plus] - (sbyte)high[minus]) << 8) + middle[plus] - middle[minus]) << 8) + low[plus] - low[minus];
            plus += step;
            minus += step;
        }
        while (++i < end);

        return high[_plus] is 0x7F or 0x80 || high[_minus] is 0x7F or 0x80;
    }
}
