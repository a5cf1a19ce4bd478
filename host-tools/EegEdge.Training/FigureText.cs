using System.Globalization;
using EegEdge.Training.Learning;

namespace EegEdge.Training;

/// <summary>Figures as people read them, alike in the terminal and in reports. What is undefined shows as a dash.</summary>
public static class FigureText
{
    /// <summary>The code converter's alphabet, from the lowest risk to the highest.</summary>
    public const string CodeLetters = "UWXYZ";

    private const string Undefined = "-";

    /// <summary>A choice as the command line spells it.</summary>
    public static string Name(Enum choice) => choice.ToString().ToLowerInvariant();

    public static string Fixed(double? value, int decimals) => value?.ToString($"F{decimals}", CultureInfo.InvariantCulture) ?? Undefined;

    public static string Percent(double? share) => share?.ToString("0.#%", CultureInfo.InvariantCulture) ?? Undefined;

    public static string Seconds(double? seconds) => seconds?.ToString("0.# s", CultureInfo.InvariantCulture) ?? Undefined;

    public static string Duration(double seconds) =>
        seconds < 120 ? Seconds(seconds) : seconds < 3600 ? $"{Fixed(seconds / 60, 0)} min" : $"{Fixed(seconds / 3600, 1)} h";

    /// <summary>A time from the start of a recording, such as 1:02:03.</summary>
    public static string Clock(double seconds) =>
        string.Create(CultureInfo.InvariantCulture, $"{(long)seconds / 3600}:{(long)seconds / 60 % 60:00}:{(long)seconds % 60:00}");

    public static string Range(ConfidenceInterval? interval, Func<double?, string> format) =>
        interval is { } known ? $"{format(known.Low)} to {format(known.High)}" : Undefined;
}
