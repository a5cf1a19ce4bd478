using System;

namespace EegEdge.Core.Models;

/// <summary>Writes the fields that <see cref="FieldReader"/> reads.</summary>
internal sealed class FieldWriter
{
    private byte[] _bytes = new byte[256];

    public int Length { get; private set; }

    public void Number(int value, int width)
    {
        if (Length + width > _bytes.Length)
        {
            _bytes = Copy(2 * _bytes.Length);
        }

        for (int i = 0; i < width; i++)
        {
            _bytes[Length++] = (byte)((value >> (8 * i)) & 0xFF);
        }
    }

    public void Numbers(int[] values, int width)
    {
        foreach (int value in values)
        {
            Number(value, width);
        }
    }

    public void Shorts(short[] values)
    {
        foreach (short value in values)
        {
            Number(value, 2);
        }
    }

    public void Text(string text)
    {
        Number(text.Length, 1);
        for (int i = 0; i < text.Length; i++)
        {
            Number(text[i], 1);
        }
    }

    public byte[] ToArray() => Copy(Length);

    private byte[] Copy(int capacity)
    {
        byte[] copy = new byte[capacity];
        Array.Copy(_bytes, copy, Length);
        return copy;
    }
}
