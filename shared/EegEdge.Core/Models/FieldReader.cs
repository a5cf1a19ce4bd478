namespace EegEdge.Core.Models;

/// <summary>Reads a model's little-endian fields in order, and refuses any that is missing or out of range.</summary>
internal sealed class FieldReader(byte[] bytes, int position, int end)
{
    public bool IsAtEnd => position == end;

    /// <summary>A signed number of one to four bytes.</summary>
    public int Number(string name, int width, int least, int most)
    {
        if (width > end - position)
        {
            throw new ModelFormatException("The model ends before its " + name + ".");
        }

        int value = (sbyte)bytes[position + width - 1];
        for (int i = width - 2; i >= 0; i--)
        {
            value = (value << 8) | bytes[position + i];
        }

        position += width;
        return value >= least && value <= most
            ? value
            : throw new ModelFormatException("The model's " + name + " is " + value.ToString() + ", which is out of range.");
    }

    public int[] Numbers(string name, int count, int width, int least, int most)
    {
        int[] values = new int[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = Number(name, width, least, most);
        }

        return values;
    }

    /// <summary>Printable ASCII after a one-byte length.</summary>
    public string Text(string name, int longest)
    {
        char[] text = new char[Number(name + " length", 1, 1, longest)];
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = (char)Number(name + " character", 1, ' ', '~');
        }

        return new string(text);
    }
}
