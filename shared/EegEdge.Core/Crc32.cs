namespace EegEdge.Core;

/// <summary>The CRC-32 of IEEE 802.3 and zip, a nibble at a time so that its table is 64 bytes.</summary>
internal static class Crc32
{
    private static readonly int[] Table = BuildTable();

    /// <summary>Extends a checksum, which is zero for no bytes, so long data can be checked in pieces.</summary>
    public static int Append(int checksum, byte[] bytes, int start, int count)
    {
        int[] table = Table;
        int state = ~checksum;
        for (int i = start, end = start + count; i < end; i++)
        {
            state ^= bytes[i];
            state = table[state & 15] ^ ((state >> 4) & 0x0FFFFFFF);
            state = table[state & 15] ^ ((state >> 4) & 0x0FFFFFFF);
        }

        return ~state;
    }

    private static int[] BuildTable()
    {
        const int Polynomial = unchecked((int)0xEDB88320);
        int[] table = new int[16];
        for (int nibble = 0; nibble < table.Length; nibble++)
        {
            int state = nibble;
            for (int bit = 0; bit < 4; bit++)
            {
                state = ((state >> 1) & int.MaxValue) ^ (-(state & 1) & Polynomial);
            }

            table[nibble] = state;
        }

        return table;
    }
}
