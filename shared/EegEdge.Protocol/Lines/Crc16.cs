namespace EegEdge.Protocol;

/// <summary>CRC-16/CCITT-FALSE: polynomial 0x1021, no reflection. "123456789" gives 0x29B1.</summary>
internal static class Crc16
{
    public const int Initial = 0xFFFF;

    /// <summary>For loops that inline a byte: <c>(crc &lt;&lt; 8) ^ Table[((crc >> 8) ^ b) &amp; 255]</c>.</summary>
    public static readonly ushort[] Table = BuildTable();

    /// <summary>For two bytes at once: <c>PairTable[(crc >> 8) ^ first] ^ Table[(crc &amp; 255) ^ second]</c>.</summary>
    public static readonly ushort[] PairTable = BuildPairTable();

    public static int Update(int crc, byte[] bytes, int start, int end)
    {
        ushort[] table = Table;
        for (int i = start; i < end; i++)
        {
            crc = (crc << 8) ^ table[((crc >> 8) ^ bytes[i]) & 255];
        }

        return crc & 0xFFFF;
    }

    private static ushort[] BuildPairTable()
    {
        ushort[] pair = new ushort[256];
        for (int i = 0; i < pair.Length; i++)
        {
            pair[i] = (ushort)((Table[i] << 8) ^ Table[Table[i] >> 8]);
        }

        return pair;
    }

    private static ushort[] BuildTable()
    {
        ushort[] table = new ushort[256];
        for (int i = 0; i < table.Length; i++)
        {
            int crc = i << 8;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 0x8000) != 0 ? (crc << 1) ^ 0x1021 : crc << 1;
            }

            table[i] = (ushort)crc;
        }

        return table;
    }
}
