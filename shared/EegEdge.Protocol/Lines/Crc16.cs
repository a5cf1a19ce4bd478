namespace EegEdge.Protocol;

/// <summary>CRC-16/CCITT-FALSE: polynomial 0x1021, no reflection. "123456789" gives 0x29B1.</summary>
/// <remarks>A table would hold 532 bytes of the device's heap for good, to speed up a few hundred bytes a second.</remarks>
internal static class Crc16
{
    public const int Initial = 0xFFFF;

    public static int Next(int crc, int value)
    {
        // The polynomial has so few terms that a byte's eight steps fold into three shifts.
        int folded = (crc >> 8) ^ value;
        folded ^= folded >> 4;
        return ((crc << 8) ^ (folded << 12) ^ (folded << 5) ^ folded) & 0xFFFF;
    }

    public static int Update(int crc, byte[] bytes, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            // Next, written out to save a call.
            int folded = (crc >> 8) ^ bytes[i];
            folded ^= folded >> 4;
            crc = (ushort)((crc << 8) ^ (folded << 12) ^ (folded << 5) ^ folded);
        }

        return crc;
    }
}
