using System.Globalization;

namespace EegEdge.Studies;

/// <summary>A study's result: flat records of settings and figures for scripts, and tables beside the paper's figures for people.</summary>
internal sealed record StudyReport(IReadOnlyList<object> Rows, params StudyTable[] Tables);

internal sealed record StudyTable(string Title, string[] Headings, IEnumerable<string[]> Lines)
{
    public static string Percent(double? share) => Number(100 * share, decimals: 1);

    public static string Number(double? value, int decimals = 0) => value?.ToString($"F{decimals}", CultureInfo.InvariantCulture) ?? "-";

    /// <summary>A measured figure, with the paper's in brackets if it has one.</summary>
    public static string Beside(double? measured, double? published, Func<double?, string> format) =>
        published is null ? format(measured) : $"{format(measured)} ({format(published)})";

    /// <summary>A setting as the command line and the rows spell it.</summary>
    public static string Word(Enum setting) => setting.ToString().ToLowerInvariant();
}
