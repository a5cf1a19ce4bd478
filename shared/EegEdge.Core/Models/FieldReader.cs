using System;

namespace EegEdge.Core.Models;

/// <summary>Reads a model's little-endian fields in order, and refuses any that is missing or out of range.</summary>
internal sealed class FieldReader(byte[] bytes, int position, int end)
{
    public bool IsAtEnd => position == end;

    /// <summary>A signed number of one to four bytes.</summary>
    public int Number(string name, int width, int least, int most)
    {
        Require(name, width);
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

    public short[] Shorts(string name, int count)
    {
        Require(name, 2 * count);
        short[] values = new short[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = (short)Number(name, 2, -short.MaxValue, short.MaxValue);
        }

        return values;
    }

    public byte[] Bytes(string name, int count)
    {
        Require(name, count);
        byte[] values = new byte[count];
        Array.Copy(bytes, position, values, 0, count);
        position += count;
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

    private void Require(string name, int count)
    {
        if (count > end - position)
        {
            throw new ModelFormatException("The model ends before its " + name + ".");
        }
    }
}
