using EegEdge.Training;

namespace EegEdge.Studies;

/// <summary>A table for people, and the forms of its figures. Shares have no per cent sign, as in the papers.</summary>
public sealed record StudyTable(string Title, string[] Headings, IEnumerable<string[]> Lines)
{
    public static string Percent(double? share) => Number(100 * share, decimals: 1);

    public static string Number(double? value, int decimals = 0) => FigureText.Fixed(value, decimals);

    /// <summary>A measured figure, with the paper's in brackets if it has one.</summary>
    public static string Beside(double? measured, double? published, Func<double?, string> format) =>
        published is null ? format(measured) : $"{format(measured)} ({format(published)})";
}
