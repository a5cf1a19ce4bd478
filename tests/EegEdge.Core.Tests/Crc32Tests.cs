using CsCheck;

namespace EegEdge.Core.Tests;

public class Crc32Tests
{
    [Fact]
    public void The_checksum_is_the_standard_CRC_32_in_any_pieces() => Gen.Select(Gen.Byte.Array[10, 99], Gen.Int[0, 10]).Always(
        (bytes, cut) => Assert.Equal(
            (int)System.IO.Hashing.Crc32.HashToUInt32(bytes),
            Crc32.Append(Crc32.Append(0, bytes, 0, cut), bytes, cut, bytes.Length - cut)));
}
