using System.Globalization;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Edf;

internal static class EdfStartTime
{
    /// <summary>Two-digit years run from here to 2084.</summary>
    public const int FirstYear = 1985;

    public static DateTime? Parse(string date, string time, string recordingId, List<string> warnings)
    {
        // EDF+ repeats the date with its century, and writes X for one that is unknown or withheld.
        string[] words = recordingId.Split(' ');
        string? fullDate = words is ["Startdate", var second, ..] ? second : null;
        if (Numbers(time) is [>= 0 and < 24 and var hour, >= 0 and < 60 and var minute, >= 0 and < 60 and var seconds] &&
            Day(date, fullDate) is { } day)
        {
            return fullDate == "X" && day == new DateTime(FirstYear, 1, 1) ? null : day + new TimeSpan(hour, minute, seconds);
        }

        warnings.Add($"The start {Quote($"{date} {time}")} is no possible date and time, so it is taken as unknown.");
        return null;
    }

    private static DateTime? Day(string date, string? fullDate)
    {
        int[] numbers = Numbers(date);
        int fullYear = fullDate is null ? -1 : Numbers(fullDate)[^1];
        if (numbers is not [>= 1 and var day, >= 1 and <= 12 and var month, < 100 and var shortYear])
        {
            return null;
        }

        int year = fullYear is >= 1000 and < 9000 && (shortYear < 0 || fullYear % 100 == shortYear) ? fullYear
            : shortYear + (shortYear >= FirstYear % 100 ? 1900 : 2000);
        return (shortYear >= 0 || year == fullYear) && day <= DateTime.DaysInMonth(year, month) ? new DateTime(year, month, day) : null;
    }

    /// <summary>A part that is no number gives -1.</summary>
    private static int[] Numbers(string text) => Array.ConvertAll(
        text.Split('.', ':', '/', '-'),
        part => int.TryParse(part, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number : -1);
}
