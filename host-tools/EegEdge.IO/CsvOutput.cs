using System.Buffers;
using System.Globalization;

namespace EegEdge.IO;

/// <summary>Writes RFC 4180 rows in which numbers stay numbers and text stays text, whichever spreadsheet opens them.</summary>
public sealed class CsvOutput(TextWriter writer)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private bool _isRowStarted;

    public static void WriteFile(string path, Action<CsvOutput> write, params IEnumerable<string?> inputs) =>
        AtomicFile.WriteText(path, writer => write(new CsvOutput(writer)), inputs);

    /// <summary>Null, and a number that is not finite, leave the cell empty.</summary>
    public void Row(params IEnumerable<object?> cells)
    {
        foreach (object? cell in cells)
        {
            switch (cell)
            {
                case null or double.NaN or float.NaN or double.PositiveInfinity or double.NegativeInfinity:
                    Literal("");
                    break;
                case bool flag:
                    Literal(flag ? "true" : "false");
                    break;
                case DateTime time:
                    Literal(time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture));
                    break;
                case double or float or decimal or int or long or short or sbyte:
                    Literal(Convert.ToString(cell, CultureInfo.InvariantCulture));
                    break;
                default:
                    Text(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "");
                    break;
            }
        }

        EndRow();
    }

    /// <summary>One cell, for rows too many to box. NaN leaves it empty.</summary>
    public void Number(double value)
    {
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        Literal(double.IsNaN(value) ? [] : text[..length]);
    }

    public void Text(string text)
    {
        // A spreadsheet would run a cell that begins like a formula; the apostrophe marks it as text. Where the list separator
        // is a semicolon or a tab, what follows one of those begins a cell too.
        for (int i = text.Length - 1; i >= 0; i--)
        {
            if (text[i] is '=' or '+' or '-' or '@' && text.AsSpan(0, i).TrimEnd(" \"") is [] or [.., ';' or '\t' or '\r' or '\n'])
            {
                text = text.Insert(i, "'");
            }
        }

        Literal(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text);
    }

    public void EndRow()
    {
        writer.Write('\n');
        _isRowStarted = false;
    }

    private void Literal(ReadOnlySpan<char> cell)
    {
        if (_isRowStarted)
        {
            writer.Write(',');
        }

        writer.Write(cell);
        _isRowStarted = true;
    }
}
