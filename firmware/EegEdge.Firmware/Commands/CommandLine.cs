using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Reads a command's words from left to right, in place.</summary>
internal sealed class CommandLine
{
    /// <summary>What the number readers return for anything that is not a number in range.</summary>
    public const long NotANumber = -1;

    private const int LongestNumber = 10;
    private const int LongestVerb = 12;
    private const int SequenceDigits = 8;

    public byte[] Bytes { get; private set; } = new byte[0];

    /// <summary>Where the next word starts.</summary>
    public int Position { get; private set; }

    public int End { get; private set; }

    public bool IsAtEnd => Position >= End;

    public void Begin(byte[] bytes, int length)
    {
        Bytes = bytes;
        Position = 0;
        End = length;
    }

    /// <summary>Reads a word and returns its index among <paramref name="words"/>, or -1.</summary>
    public int ReadWord(string[] words)
    {
        byte[] bytes = Bytes;
        int start = Position;
        int length = SkipWord(LongestVerb);
        for (int index = 0; index < words.Length; index++)
        {
            string word = words[index];
            if (word.Length != length)
            {
                continue;
            }

            int same = 0;
            while (same < length && word[same] == bytes[start + same])
            {
                same++;
            }

            if (same == length)
            {
                return index;
            }
        }

        return -1;
    }

    public long ReadSequence()
    {
        int start = Position;
        return SkipWord(SequenceDigits) == SequenceDigits ? Hex.Read(Bytes, start, SequenceDigits) : NotANumber;
    }

    public long ReadNumber(long lowest, long highest)
    {
        byte[] bytes = Bytes;
        int start = Position;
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
