using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Reads the cells of a table of samples.</summary>
internal static partial class CellParser
{
    public const double SecondsADay = 86_400;

    private const int LongestCell = 64;

    private static readonly string[] ClockFormats = [@"h\:mm\:ss\.FFFFFFF", @"h\:mm\:ss", @"m\:ss\.FFFFFFF"];

    [GeneratedRegex(@"^(?:[0-9]{1,2}[-/. ](?:[0-9]{1,2}|[A-Za-z]{3,9})|[A-Za-z]{3,9} [0-9]{1,2}\.?)[-/. ][0-9]{2,4} +")]
    private static partial Regex DayFirstOrMonthFirst { get; }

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

        // Any other order of day and month is ambiguous, so there the time of day must do.
        if (DayFirstOrMonthFirst.Match(cell) is { Success: true } dated)
        {
            return TryClock(cell[dated.Length..], out seconds);
        }

        DateTime date = default;
        bool isDate = cell is [_, _, _, _, '-' or '/', ..] && cell.Contains(':') &&
            DateTime.TryParse(cell, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out date);
        seconds = (date - DateTime.UnixEpoch).TotalSeconds;
        return isDate;
    }
}
