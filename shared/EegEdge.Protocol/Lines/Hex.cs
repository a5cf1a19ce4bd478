namespace EegEdge.Protocol;

/// <summary>Hexadecimal digits: written in capitals, read in either case.</summary>
internal static class Hex
{
    /// <summary>Writes the low digits of a value.</summary>
    public static void Write(int value, int digits, byte[] target, int offset)
    {
        for (int i = offset + digits - 1; i >= offset; i--)
        {
            int digit = value & 15;
            target[i] = (byte)(digit < 10 ? digit + '0' : digit + ('A' - 10));
            value >>= 4;
        }
    }

    /// <summary>Reads up to eight digits as an unsigned number; -1 if one of them is no digit.</summary>
    public static long Read(byte[] source, int offset, int digits)
    {
        long value = 0;
        for (int i = offset, end = offset + digits; i < end; i++)
        {
            int digit = source[i] - '0';
            if (digit is < 0 or > 9)
            {
                digit = (source[i] | 0x20) - ('a' - 10);
                if (digit is < 10 or > 15)
                {
                    return -1;
                }
            }

            value = (value * 16) + digit;
        }

        return value;
    }
}
