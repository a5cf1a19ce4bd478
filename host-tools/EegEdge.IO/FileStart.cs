using System.Text;
using System.Text.RegularExpressions;

namespace EegEdge.IO;

/// <summary>The first bytes of a file, for telling what it holds without reading it.</summary>
public static partial class FileStart
{
    private const int Bytes = 8192;

    [GeneratedRegex(
        @"(?:^|[,;\t|])[ ""]*(?:file|onset|start_time)(?: ?\(s\))?[ ""]*(?:[,;\t|]|$)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ListHeading { get; }

    /// <summary>As Latin-1 with line feeds, without byte-order marks, and without the nulls that UTF-16 puts between letters.</summary>
    public static string Of(string path)
    {
        // A pipe has no length, and opening it would wait for a writer.
        if (new FileInfo(OutputPath.Resolve(path)) is not { Exists: true, Length: > 0 })
        {
            return "";
        }

        using var file = new FileWindow(path);
        string text = Encoding.Latin1.GetString(file.Read(0, (int)Math.Min(file.Length, Bytes)));
        return text.Replace("\0", "").TrimStart('\u00EF', '\u00BB', '\u00BF', '\u00FE', '\u00FF').Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <summary>Whether a table has a column that a manifest or a label file has, and a table of samples has not.</summary>
    public static bool IsListOfFilesOrEvents(string start) => ListHeading.IsMatch(start);
}
