using System.Buffers.Text;
using System.Globalization;
using System.Text;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Reads the cells of a table of samples.</summary>
internal static class CellParser
{
    public const double SecondsADay = 86_400;

    private const int LongestCell = 64;

    private static readonly string[] ClockFormats = [@"h\:mm\:ss\.FFFFFFF", @"h\:mm\:ss", @"m\:ss\.FFFFFFF"];

    public static bool TryNumber(ReadOnlySpan<byte> cell, NumberNotation notation, out double value)
    {
        if (notation.DecimalMark != ',' && Utf8Parser.TryParse(cell, out value, out int used) && used == cell.Length)
        {
            return double.IsFinite(value);
        }

        value = 0;
        Span<char> text = stackalloc char[LongestCell];
        return Encoding.UTF8.TryGetChars(cell, text, out int length) && notation.TryParse(text[..length].Trim("\uFEFF\u001A\0"), out value);
    }

    /// <summary>A time of day as seconds since midnight, or a date that begins with its year as seconds since 1970.</summary>
    public static bool TryClock(string cell, out double seconds)
    {
        cell = cell.Replace(',', '.');
        if (TimeSpan.TryParseExact(cell, ClockFormats, CultureInfo.InvariantCulture, out var time))
        {
            seconds = time.TotalSeconds;
            return true;
        }

        // Any other order of day and month is ambiguous.
        DateTime date = default;
        bool isDate = cell is [_, _, _, _, '-' or '/', ..] && cell.Contains(':') &&
            DateTime.TryParse(cell, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out date);
        seconds = (date - DateTime.UnixEpoch).TotalSeconds;
        return isDate;
    }
}
