using System.Buffers;
using System.Globalization;

namespace EegEdge.Recordings.Text;

/// <summary>
/// How one table writes its numbers. Most cells speak for themselves (<c>12,5</c>, <c>1,234.5</c>);
/// <c>1,234</c> does not, and is read as the table's other cells suggest, or not at all.
/// </summary>
/// <param name="DecimalMark">Null when the cells do not tell.</param>
internal readonly record struct NumberNotation(char? DecimalMark)
{
    private const int LongestNumber = 64;

    private static readonly SearchValues<char> GroupMarks = SearchValues.Create(".,' ’\u00A0\u202F");

    /// <param name="commaIsLikely">Settles a table whose only marks are ambiguous commas.</param>
    public static NumberNotation Infer(IEnumerable<string> cells, bool commaIsLikely)
    {
        bool point = false, comma = false, anyComma = false;
        foreach (string cell in cells)
        {
            int last = cell.AsSpan().LastIndexOfAny('.', ',');
            if (last < 0 || !new NumberNotation(',').TryParse(cell, out _))
            {
                continue;
            }

            anyComma |= cell[last] == ',';
            if (!IsGrouped(cell.AsSpan().Trim(), cell[last]))
            {
                point |= cell[last] == '.';
                comma |= cell[last] == ',';
            }
        }

        return new(point != comma ? (point ? '.' : ',') : !point && anyComma && commaIsLikely ? ',' : null);
    }

    public bool TryParse(ReadOnlySpan<char> text, out double value) =>
        ((DecimalMark != ',' && TryParsePlain(text, out value)) || TryParseLocal(text.Trim(), out value)) && double.IsFinite(value);

    private static bool TryParsePlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>Whether the text could be a whole number with this mark between its thousands.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> text, char mark)
    {
        text = text.TrimStart("+-−");
        if (text.IndexOf(mark) is not (>= 1 and <= 3 and var first) || text[0] == '0' || (text.Length - first) % 4 != 0)
        {
            return false;
        }

        for (int i = 0; i < text.Length; i++)
        {
            if (i >= first && (i - first) % 4 == 0 ? text[i] != mark : !char.IsAsciiDigit(text[i]))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryParseLocal(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length > LongestNumber)
        {
            return false;
        }

        int decimalAt = text.LastIndexOfAny('.', ',');
        if (decimalAt >= 0 && text[decimalAt] is var mark && IsGrouped(text, mark))
        {
            if (text.Count(mark) > 1 || (DecimalMark is not null && DecimalMark != mark))
            {
                decimalAt = -1;
            }
            else if (DecimalMark is null && mark == ',')
            {
                return false;
            }
        }

        var whole = decimalAt < 0 ? text : text[..decimalAt];
        int groupAt = whole.IndexOfAny(GroupMarks);
        if (groupAt >= 0 && (!IsGrouped(whole, whole[groupAt]) || (decimalAt >= 0 && whole[groupAt] == text[decimalAt])))
        {
            return false;
        }

        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (groupAt < 0 || text[i] != whole[groupAt])
            {
                plain[length++] = i == decimalAt ? '.' : text[i] == '−' ? '-' : text[i];
            }
        }

        return TryParsePlain(plain[..length], out value);
    }
}
