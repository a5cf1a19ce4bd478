namespace EegEdge.Core.Acquisition;

/// <summary>
/// Unpacks one derivation from queued frames: a 24-bit big-endian code or the difference of two, so at most 25 bits. Exact.
/// </summary>
/// <remarks>
/// Frames are held as 16-bit words with the earlier byte lowest. A code at an even byte offset is one whole word and the low half of
/// the next. At an odd offset it is the high half of one word and the whole of the next. A call or a branch in a loop costs more than
/// the arithmetic, so each case has a loop of its own. The loops start a frame beyond the slice and run backwards, because
/// counting down takes fewer instructions.
/// </remarks>
internal static class DerivationDecoder
{
    /// <summary>A word times this has the word's two bytes, exchanged, in its upper 16 bits.</summary>
    private const int Swap = 0x01000100;

    public static bool IsRailed(int code) => code is >= Units.LeastRailedCode or <= ~Units.LeastRailedCode;

    /// <param name="first">The word at which the slice begins.</param>
    /// <param name="step">The words in a frame.</param>
    /// <param name="plus">An input's byte offset in a frame, or <see cref="Montage.NoInput"/>. So is minus.</param>
    /// <returns>Whether an input began the slice railed, which a difference would hide.</returns>
    public static bool Decode(ushort[] words, int first, int step, int plus, int minus, int[] codes)
    {
        int length = step * codes.Length;
        if (minus == Montage.NoInput)
        {
            DecodeInput(words, first + length + (plus >> 1), step, (plus & 1) != 0, codes);
            return codes[0] is >= Units.LeastRailedCode or <= ~Units.LeastRailedCode;
        }

        int minusWord = first + (minus >> 1), minusHigh = (byte)(words[minusWord] >> ((minus & 1) << 3));
        if (plus == Montage.NoInput)
        {
            DecodeInput(words, minusWord + length, step, (minus & 1) != 0, codes);
            Negate(codes);
            return minusHigh is 0x7F or 0x80;
        }

        int plusWord = first + (plus >> 1), plusHigh = (byte)(words[plusWord] >> ((plus & 1) << 3));
        switch ((plus & 1) + (minus & 1))
        {
            case 0:
                SubtractEven(words, plusWord + length, minusWord - plusWord, step, codes);
                break;
            case 2:
                SubtractOdd(words, plusWord + length, minusWord - plusWord, step, codes);
                break;
            case 1 when (plus & 1) == 0:
                SubtractOddFromEven(words, plusWord + length, minusWord - plusWord, step, codes);
                break;
            default:
                SubtractEvenFromOdd(words, plusWord + length, minusWord - plusWord, step, codes);
                break;
        }

        return plusHigh is 0x7F or 0x80 || minusHigh is 0x7F or 0x80;
    }

    private static void DecodeInput(ushort[] words, int at, int step, bool isOdd, int[] codes)
    {
        int i = codes.Length;
        if (isOdd)
        {
            do
            {
                codes[--i] = ((short)words[at -= step] >> 8 << 16) + ((words[at + 1] * Swap) >>> 16);
            }
            while (i != 0);
            return;
        }

        do
        {
            codes[--i] = ((words[at -= step] * Swap) >> 16 << 8) + (byte)words[at + 1];
        }
        while (i != 0);
    }

    private static void Negate(int[] codes)
    {
        for (int i = codes.Length - 1; i >= 0; i--)
        {
            codes[i] = -codes[i];
        }
    }

    // In the four loops below, the second input begins `apart` words after the first.
    private static void SubtractEven(ushort[] words, int at, int apart, int step, int[] codes)
    {
        int i = codes.Length, next = apart + 1;
        do
        {
            codes[--i] = ((((words[at -= step] * Swap) >> 16) - ((words[at + apart] * Swap) >> 16)) << 8)
                + (byte)words[at + 1] - (byte)words[at + next];
        }
        while (i != 0);
    }

    private static void SubtractOdd(ushort[] words, int at, int apart, int step, int[] codes)
    {
        int i = codes.Length, next = apart + 1;
        do
        {
            codes[--i] = ((((short)words[at -= step] >> 8) - ((short)words[at + apart] >> 8)) << 16)
                + ((words[at + 1] * Swap) >>> 16) - ((words[at + next] * Swap) >>> 16);
        }
        while (i != 0);
    }

    private static void SubtractOddFromEven(ushort[] words, int at, int apart, int step, int[] codes)
    {
        int i = codes.Length, next = apart + 1;
        do
        {
            codes[--i] = ((((words[at -= step] * Swap) >> 16) - ((short)words[at + apart] & ~0xFF)) << 8)
                + (byte)words[at + 1] - ((words[at + next] * Swap) >>> 16);
        }
        while (i != 0);
    }

    private static void SubtractEvenFromOdd(ushort[] words, int at, int apart, int step, int[] codes)
    {
        int i = codes.Length, next = apart + 1;
        do
        {
            codes[--i] = ((((short)words[at -= step] & ~0xFF) - ((words[at + apart] * Swap) >> 16)) << 8)
                + ((words[at + 1] * Swap) >>> 16) - (byte)words[at + next];
        }
        while (i != 0);
    }
}
