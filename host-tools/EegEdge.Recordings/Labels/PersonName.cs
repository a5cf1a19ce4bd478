using System.Globalization;
using System.Text;

namespace EegEdge.Recordings.Labels;

/// <summary>Names that print alike are one name. Two would put one person on both sides of a split.</summary>
public static class PersonName
{
    // The tool runs without the system's Unicode tables, so it joins the usual accents itself.
    private static readonly Dictionary<char, (string Bare, string Accented)> Accents = new()
    {
        ['\u0300'] = ("aeiou", "àèìòù"),
        ['\u0301'] = ("aeiouycnsz", "áéíóúýćńśź"),
        ['\u0302'] = ("aeiou", "âêîôû"),
        ['\u0303'] = ("ano", "ãñõ"),
        ['\u0308'] = ("aeiouy", "äëïöüÿ"),
        ['\u030A'] = ("au", "åů"),
        ['\u030C'] = ("cenrsz", "čěňřšž"),
        ['\u0327'] = ("cs", "çş"),
    };

    /// <summary>The name in lower case, with one kind of space and of hyphen, and without invisible characters.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder();
        foreach (char letter in name.ToLowerInvariant())
        {
            if (key.Length > 0 && Accents.TryGetValue(letter, out var accent) && accent.Bare.IndexOf(key[^1]) is >= 0 and var at)
            {
                key[^1] = accent.Accented[at];
            }
            else if (char.IsWhiteSpace(letter))
            {
                key.Append(' ');
            }
            else if (!IsInvisible(letter))
            {
                key.Append(char.GetUnicodeCategory(letter) == UnicodeCategory.DashPunctuation ? '-' : letter);
            }
        }

        return string.Join(' ', key.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    // The last are the grapheme joiner, the Hangul filler and the variation selectors.
    private static bool IsInvisible(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.Format or UnicodeCategory.Control ||
        letter is '\u034F' or '\u3164' or (>= '\uFE00' and <= '\uFE0F');
}
