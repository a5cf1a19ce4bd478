using System.Text.RegularExpressions;

namespace EegEdge.Recordings.Folders;

/// <summary>Sorts names as people number them: run-2 before run-10.</summary>
internal static partial class NaturalOrder
{
    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits { get; }

    /// <summary>To be compared ordinally. The ending is left off, so that chb02_16.edf comes before chb02_16+.edf.</summary>
    public static string KeyOf(string path) =>
        Digits.Replace(Path.ChangeExtension(path, null).ToLowerInvariant(), number => number.Value.PadLeft(20, '0'));
}
