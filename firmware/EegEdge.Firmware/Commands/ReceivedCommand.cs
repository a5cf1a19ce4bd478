using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>One command, read from left to right in its receiver's buffer. The receiver must not receive again until it is done.</summary>
internal sealed class ReceivedCommand(Receiver source)
{
    /// <summary>What the number readers return for anything that is not a number in range.</summary>
    public const long NotANumber = long.MinValue;

    private const int LongestNumber = 10;
    private const int LongestWord = 12;
    private const int SequenceDigits = 8;

    public Port Asker => source.Port;

    public byte[] Bytes => source.Reader.Line;

    public int End => source.Reader.Length;

    /// <summary>Where the next word starts.</summary>
    public int Position { get; set; }

    public bool IsAtEnd => Position >= End;

    /// <summary>Null until <see cref="TryReadHeader"/>.</summary>
    public string? Name { get; private set; }

    public int Sequence { get; private set; }

    /// <returns>False if there is no sequence number, and so nothing to answer to.</returns>
    public bool TryReadHeader()
    {
        Name = ReadWord();
        int start = Position;
        long sequence = SkipWord(SequenceDigits) == SequenceDigits ? Hex.Read(Bytes, start, SequenceDigits) : -1;
        Sequence = (int)sequence;
        return sequence >= 0;
    }

    public string ReadWord()
    {
        int start = Position;
        return Ascii.Read(Bytes, start, start + SkipWord(LongestWord));
    }

    public long ReadNumber(long lowest, long highest)
    {
        byte[] bytes = Bytes;
        bool isNegative = lowest < 0 && !IsAtEnd && bytes[Position] == '-';
        int start = Position += isNegative ? 1 : 0;
        int end = start + SkipWord(LongestNumber);
        long value = 0;
        for (int i = start; i < end; i++)
        {
            int digit = bytes[i] - '0';
            if (digit is < 0 or > 9)
            {
                return NotANumber;
            }

            value = (value * 10) + digit;
        }

        value = isNegative ? -value : value;
        return end > start && value >= lowest && value <= highest ? value : NotANumber;
    }

    /// <summary>Reads a number that must also be the last word.</summary>
    public long ReadLastNumber(long lowest, long highest)
    {
        long value = ReadNumber(lowest, highest);
        return IsAtEnd ? value : NotANumber;
    }

    // Gives up on a word that is too long, with a length of 0, so that no line can make a step long.
    private int SkipWord(int longest)
    {
        byte[] bytes = Bytes;
        int start = Position;
        int limit = End - start > longest ? start + longest + 1 : End;
        int end = start;
        while (end < limit && bytes[end] != ' ')
        {
            end++;
        }

        Position = end + 1;
        return end - start > longest ? 0 : end - start;
    }
}
