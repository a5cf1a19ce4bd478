using System.Globalization;

namespace EegEdge.Firmware.Tests;

/// <summary>A line as a listener sees it, parsed from docs/protocol.md with none of the firmware's code.</summary>
internal sealed record Line(string Type, uint Sequence, string Rest)
{
    public string this[string name] => name == "message"
        ? Rest.Split(" message=", 2)[1]
        : Rest.Split(' ').Single(field => field.StartsWith(name + "=", StringComparison.Ordinal))[(name.Length + 1)..];

    public static Line Parse(string text)
    {
        Assert.Equal(Seal(text[..^5]), text + "\n");
        string[] words = text[..^5].Split(' ', 3);
        Assert.Equal(8, words[1].Length);
        return new(words[0], uint.Parse(words[1], NumberStyles.HexNumber, CultureInfo.InvariantCulture), words.ElementAtOrDefault(2) ?? "");
    }

    /// <summary>Adds the checksum, worked out a bit at a time, and the line feed.</summary>
    public static string Seal(string text)
    {
        ushort crc = 0xFFFF;
        foreach (char character in text)
        {
            crc ^= (ushort)(character << 8);
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (ushort)((crc << 1) ^ (crc >= 0x8000 ? 0x1021 : 0));
            }
        }

        return $"{text}*{crc:X4}\n";
    }

    public long Number(string name) => long.Parse(this[name], CultureInfo.InvariantCulture);
}
