using System.Text;

namespace EegEdge.IO;

/// <summary>Reads a small text file whole, in whichever encoding it was saved.</summary>
public static class TextFile
{
    /// <summary>Far above any real manifest, event file or profile.</summary>
    public const int MostBytes = 64 << 20;

    /// <summary>The text with line feeds for line ends, and without byte-order marks.</summary>
    public static string ReadAllText(string path) => ReadAllText(path, out _);

    /// <param name="isLegacy">The file is not Unicode, so its letters beyond ASCII may have been misread.</param>
    public static string ReadAllText(string path, out bool isLegacy)
    {
        using var file = InputFile.Open(path);
        using var content = new MemoryStream();
        byte[] buffer = new byte[1 << 14];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, count);
            if (content.Length > MostBytes)
            {
                throw new InvalidDataException(
                    $"{path} is over the limit of {MostBytes >> 20} MB for such a file; check that it is the right one.");
            }
        }

        var bytes = content.GetBuffer().AsSpan(0, (int)content.Length);
        Encoding encoding = TextDecoding.Detect(bytes, path, expected: "a text file");
        isLegacy = encoding.IsSingleByte;

        // Files that were joined have marks in the middle, and old editors end a file with Ctrl+Z.
        return encoding.GetString(bytes).Replace("\uFEFF", "").TrimEnd('\u001A', '\0').Replace("\r\n", "\n").Replace('\r', '\n');
    }
}
