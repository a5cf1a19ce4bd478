namespace EegEdge.Core.Acquisition;

/// <summary>
/// Unpacks one derivation from frames: the difference of two 24-bit big-endian codes, so at most 25 bits. Exact.
/// </summary>
internal sealed class DerivationDecoder
{
    private readonly int _plus;
    private readonly int _minus;

    /// <param name="zeroOffset">Where every frame holds three zero bytes, which stand in for the reference.</param>
    public DerivationDecoder(Montage montage, int derivation, int zeroOffset)
    {
        int plus = montage.PlusInput(derivation);
        int minus = montage.MinusInput(derivation);
        _plus = plus == Montage.NoInput ? zeroOffset : montage.ByteOffset(plus);
        _minus = minus == Montage.NoInput ? zeroOffset : montage.ByteOffset(minus);
    }

    /// <returns>Whether either input began the slice at the converter's limit, which their difference would hide.</returns>
    public bool Decode(byte[][] frames, int[] codes)
    {
        int plusHigh = _plus, plusMiddle = plusHigh + 1, plusLow = plusHigh + 2;
        int minusHigh = _minus, minusMiddle = minusHigh + 1, minusLow = minusHigh + 2;
        int i = frames.Length;
        byte[] frame;
        do
        {
            frame = frames[--i];
            int high = (sbyte)frame[plusHigh] - (sbyte)frame[minusHigh];
            codes[i] = (((high << 8) + frame[plusMiddle] - frame[minusMiddle]) << 8) + frame[plusLow] - frame[minusLow];
        }
        while (i != 0);

        return frame[plusHigh] is 0x7F or 0x80 || frame[minusHigh] is 0x7F or 0x80;
    }

    /// <summary>The same test for one code: within 1% of either limit.</summary>
    public static bool IsRailed(int code) => (code >> 16) is >= 0x7F or <= -0x80;
}
