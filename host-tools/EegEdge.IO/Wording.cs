using System.Globalization;

namespace EegEdge.IO;

/// <summary>Pieces of messages.</summary>
public static class Wording
{
    /// <summary>A file's own text, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"'{Shorten(text, 40)}'";

    public static string Shorten(ReadOnlySpan<char> text, int most) => text.Length <= most ? text.ToString() : $"{text[..(most - 3)]}...";

    /// <summary>Control characters in a user's text could otherwise move a cursor, recolour a screen or end a field.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public static string Number(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> items, int most = 80)
    {
        string[] all = [.. items];
        return string.Join(", ", all.Take(most)) + (all.Length > most ? $" and {all.Length - most} more" : "");
    }

    public static void AddOnce(this List<string> warnings, string warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }
}
