namespace EegEdge.Protocol;

/// <summary>Finds the lines with a good checksum in a byte stream. The work for each byte is small and even.</summary>
/// <param name="longestLine">The longest line to accept, with its checksum and line feed.</param>
public sealed class LineReader(int longestLine)
{
    private int _received;
    private int _crc = Crc16.Initial;
    private int _crcAtAsterisk;

    /// <summary>The text of the line just found, in its first <see cref="Length"/> bytes.</summary>
    public byte[] Line { get; } = new byte[longestLine];

    /// <summary>The length, without the checksum, of the line that the last <see cref="Accept"/> ended on; else 0.</summary>
    public int Length { get; private set; }

    /// <summary>Lines that were too long or damaged. Empty lines do not count.</summary>
    public long Dropped { get; private set; }

    /// <summary>The line just found, as a new string.</summary>
    public string Text() => Ascii.Read(Line, 0, Length);

    /// <summary>Takes bytes up to and including the first line feed, and returns the position after the last one taken.</summary>
    public int Accept(byte[] data, int start, int end)
    {
        byte[] line = Line;
        int capacity = line.Length;
        int received = _received;
        int crc = _crc;
        Length = 0;
        for (int i = start; i < end; i++)
        {
            int next = data[i];
            if (next == '\n')
            {
                EndLine(received);
                return i + 1;
            }

            if (next == '*')
            {
                _crcAtAsterisk = crc;
            }

            if (received < capacity)
            {
                line[received++] = (byte)next;
                crc = Crc16.Next(crc, next);
            }
        }

        _received = received;
        _crc = crc;
        return end;
    }

    private void EndLine(int received)
    {
        byte[] line = Line;
        bool fits = received < line.Length;
        if (received > 0 && line[received - 1] == '\r')
        {
            received--;
        }

        int asterisk = received - (LinkProtocol.TrailerLength - 1);
        if (fits && asterisk > 0 && line[asterisk] == '*' && Hex.Read(line, asterisk + 1, 4) == _crcAtAsterisk)
        {
            Length = asterisk;
        }
        else if (received > 0)
        {
            Dropped++;
        }

        _received = 0;
        _crc = Crc16.Initial;
    }
}
