using System.Text;
using System.Text.Unicode;

namespace EegEdge.IO;

/// <summary>Tells how text was encoded.</summary>
public static class TextDecoding
{
    /// <summary>What text that is not Unicode is read as. No file marks its code page, and this one covers Latin-1.</summary>
    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>A field of a binary file: UTF-8 where the bytes are valid as that.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Western.GetString(bytes);

    /// <summary>The encoding of a file that begins with these bytes.</summary>
    /// <exception cref="InvalidDataException">The bytes are not text.</exception>
    public static Encoding Detect(ReadOnlySpan<byte> head, string path, string expected)
    {
        if (Container(head) is { } container)
        {
            throw new InvalidDataException($"{path} is {container}.");
        }

        return head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when IsUtf16(head, highByte: 1) => Encoding.Unicode,
            _ when IsUtf16(head, highByte: 0) => Encoding.BigEndianUnicode,
            _ when head.IsEmpty || IsPlainText(head.TrimEnd((byte)0)) => IsUtf8(head) ? Encoding.UTF8 : Western,
            _ => throw new InvalidDataException($"{path} is binary data of an unknown kind; give {expected}."),
        };
    }

    private static string? Container(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => "a zip archive or a spreadsheet's workbook; unpack it, or save the sheet as CSV",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook or another Office file; save the sheet as CSV",
        [0x1F, 0x8B, ..] => "compressed with gzip; unpack it first",
        _ when head.StartsWith("version https://git-lfs"u8) => "a Git LFS pointer and not the file itself; run 'git lfs pull'",
        _ when head.StartsWith("MATLAB "u8) => "a MATLAB or EEGLAB file; export it as EDF or CSV",
        _ when head.StartsWith("<!DOCTYPE html"u8) || head.StartsWith("<!doctype html"u8) || head.StartsWith("<html"u8) =>
            "a web page, as a failed download leaves; fetch the file again",
        _ => null,
    };

    // A log may have a few null bytes, as a power cut leaves.
    private static bool IsPlainText(ReadOnlySpan<byte> bytes) =>
        bytes.Count((byte)0) < bytes.Length / 50.0 && !bytes.ContainsAnyInRange((byte)1, (byte)8);

    /// <summary>Without a mark, UTF-16 shows itself by the zero high byte of each digit and separator.</summary>
    private static bool IsUtf16(ReadOnlySpan<byte> head, int highByte)
    {
        int units = Math.Min(head.Length / 2, 512), narrow = 0;
        for (int unit = 0; unit < units; unit++)
        {
            narrow += head[(2 * unit) + highByte] == 0 && head[(2 * unit) + 1 - highByte] is >= 9 and < 127 ? 1 : 0;
        }

        return narrow > units * 2 / 3;
    }

    // The head of a long file may end in the middle of a character.
    private static bool IsUtf8(ReadOnlySpan<byte> head) =>
        Utf8.IsValid(head) || (head.Length > 4096 && Utf8.IsValid(head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)]));
}
