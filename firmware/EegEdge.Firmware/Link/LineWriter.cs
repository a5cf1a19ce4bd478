using System;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>Builds one line in a reused buffer. What would pass the longest line is left out.</summary>
/// <remarks>The writing methods return true, so that a message's parts can be the arms of one switch.</remarks>
internal sealed class LineWriter
{
    public readonly byte[] Bytes = new byte[LinkProtocol.LongestReport];

    public int Length;

    private const int LongestNumber = 20;
    private const int Limit = LinkProtocol.LongestReport - LinkProtocol.TrailerLength - LongestNumber;
    private const int CharactersPerStep = 24;

    private string? _longText;
    private int _longTextPosition;

    /// <summary>True until <see cref="ContinueLongText"/> has written all of a <see cref="LongText"/>.</summary>
    public bool HasLongText => _longText != null;

    public void Begin(string type, int sequence)
    {
        Length = 0;
        Text(type);
        Bytes[Length] = (byte)' ';
        Hex.Write(sequence, 8, Bytes, Length + 1);
        Length += 9;
    }

    /// <summary>Adds a few characters of the firmware's own.</summary>
    public bool Text(string text)
    {
        byte[] bytes = Bytes;
        int position = Length;
        int count = text.Length;
        if (position + count > Limit)
        {
            return true;
        }

        for (int i = 0; i < count; i++)
        {
            bytes[position + i] = (byte)text[i];
        }

        Length = position + count;
        return true;
    }

    /// <param name="label">The field's name with the space before and the equals sign after.</param>
    public bool Field(string label, string word) => Text(label) && Text(word);

    public bool Field(string label, bool flag) => Text(label) && Text(flag ? "1" : "0");

    public bool Field(string label, long number)
    {
        Text(label);
        if (Length > Limit)
        {
            return true;
        }

        byte[] bytes = Bytes;
        if (number < 0)
        {
            bytes[Length++] = (byte)'-';
            number = -number;
        }

        int position = Length;
        for (long rest = number; rest >= 10; rest /= 10)
        {
            position++;
        }

        Length = position + 1;
        do
        {
            bytes[position--] = (byte)('0' + (int)(number % 10));
            number /= 10;
        }
        while (number != 0);

        return true;
    }

    /// <summary>Adds a label and some ASCII bytes.</summary>
    public bool Letters(string label, byte[] letters, int start, int count)
    {
        Text(label);
        if (Length + count <= Limit)
        {
            Array.Copy(letters, start, Bytes, Length, count);
            Length += count;
        }

        return true;
    }

    public bool HexField(string label, int value)
    {
        Text(label);
        if (Length <= Limit)
        {
            Hex.Write(value, 8, Bytes, Length);
            Length += 8;
        }

        return true;
    }

    /// <summary>Ends the present part with text of any length and origin, which is written over later steps.</summary>
    public bool LongText(string label, string text)
    {
        Text(label);
        _longText = text;
        _longTextPosition = 0;
        return true;
    }

    /// <summary>Writes one name of a list as a <see cref="LongText"/>; false past the list's end.</summary>
    public bool ListItem(string label, string[] names, int index) =>
        index < names.Length && LongText(index == 0 ? label : ",", names[index]);

    public void ContinueLongText()
    {
        string text = _longText!;
        byte[] bytes = Bytes;
        int length = Length;
        int from = _longTextPosition;
        int left = text.Length - from;
        int room = length < Limit ? Limit - length : 0;
        left = left < room ? left : room;
        int end = from + (left < CharactersPerStep ? left : CharactersPerStep);
        for (int i = from; i < end; i++)
        {
            char character = text[i];
            bytes[length++] = (byte)(character is >= ' ' and <= '~' ? character : '?');
        }

        Length = length;
        _longTextPosition = end;
        _longText = left > CharactersPerStep ? text : null;
    }
}
