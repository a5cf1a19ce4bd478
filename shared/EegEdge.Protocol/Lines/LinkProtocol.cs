namespace EegEdge.Protocol;

/// <summary>The constants and the framing of docs/protocol.md, for both ends of a link.</summary>
public static class LinkProtocol
{
    public const int Version = 1;

    /// <summary>The longest line that a device sends, with its checksum and line feed.</summary>
    public const int LongestReport = 512;

    /// <summary>The longest line that a device accepts, with its checksum and line feed.</summary>
    public const int LongestCommand = 192;

    /// <summary>The most model bytes in one <c>chunk</c> command.</summary>
    public const int LongestChunk = 64;

    /// <summary>The largest model that can be uploaded.</summary>
    public const int LargestModel = 32_000;

    /// <summary>An asterisk, four digits and a line feed.</summary>
    public const int TrailerLength = 6;

    /// <summary>Turns a line's text, such as <c>status 00000001</c>, into the bytes to send.</summary>
    public static byte[] Frame(string text)
    {
        byte[] line = new byte[text.Length + TrailerLength];
        Ascii.Copy(text, line, 0);
        WriteTrailer(Crc16.Update(Crc16.Initial, line, 0, text.Length), line, text.Length);
        return line;
    }

    public static void WriteTrailer(int crc, byte[] line, int offset)
    {
        line[offset] = (byte)'*';
        Hex.Write(crc, 4, line, offset + 1);
        line[offset + 5] = (byte)'\n';
    }
}
