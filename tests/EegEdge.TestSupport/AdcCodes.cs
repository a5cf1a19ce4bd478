namespace EegEdge.TestSupport;

/// <summary>Codes as the ADS1299 sends them, signed 24 bits and big-endian, worked out with none of the product's code.</summary>
public static class AdcCodes
{
    public static byte[] ToBytes(IEnumerable<int> codes) =>
        [.. codes.SelectMany(code => new[] { (byte)(code >> 16), (byte)(code >> 8), (byte)code })];

    public static int[] FromBytes(byte[] bytes) => [.. bytes.Chunk(3).Select(code => ((sbyte)code[0] << 16) | (code[1] << 8) | code[2])];
}
