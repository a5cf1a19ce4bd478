namespace EegEdge.Recordings.SampleTables;

internal static class Headings
{
    /// <summary>The row above the numbers, unless it is a title or a note. A row of units may lie between the two.</summary>
    /// <returns>A name for each column, or none at all.</returns>
    public static ColumnName[] Of(TableHead head)
    {
        var upwards = head.Preamble.Where(row => row.Cells.Any(cell => cell.Any(char.IsLetterOrDigit))).Reverse().ToList();
        HeadRow? units = upwards is [var last, var names, ..] && names.Cells.Length >= head.Width && IsRowOfUnits(last) ? last : null;
        upwards.RemoveAll(row => row == units);

        int fewestNames = head.Width > 2 && MayHoldMarkers(head, head.Width - 1) ? head.Width - 1 : head.Width;
        var row = upwards.Find(row => !row.IsComment && row.Cells.Length >= fewestNames) ?? upwards.FirstOrDefault();
        string[] cells = row is null ? [] : NamesIn(row, head.Width);
        if (cells.Length == 0)
        {
            return [];
        }

        return cells.Length > head.NumberColumns[^1] || (cells.Length == head.NumberColumns[^1] && MayHoldMarkers(head, cells.Length))
            ? [.. cells.Select(ColumnName.Parse).Select((name, i) => units is null ? name : name with { Unit = Bare(units[i]) })]
            : throw new InvalidDataException(
                $"Line {row!.Line} of {head.Path} names {cells.Length} columns, but the rows below have {head.Width}; " +
                "name every column, and if the numbers have decimal commas, separate them with semicolons.");
    }

    /// <summary>Whether a cell just beyond the named columns can be a marker, and not the rest of a number with a decimal comma.</summary>
    public static bool MayHoldMarkers(TableHead head, int column)
    {
        const int MostCodes = 16, EnoughRows = 100;
        double[] codes = [.. head.Values(column).Distinct()];
        bool followsFraction = head.Mostly(column - 1, cell => cell.Contains('.'));
        bool isSeldomSet = head.Rows.Count >= EnoughRows && head.Mostly(column, cell => cell is "" or "0");
        return (head.Separator != ',' || followsFraction || isSeldomSet) && codes.Length <= MostCodes && codes.All(double.IsInteger);
    }

    private static string[] NamesIn(HeadRow row, int width)
    {
        if (!row.IsComment)
        {
            return row.Cells.Length == 1 && width > 1 ? [] : row.Cells;
        }

        // NumPy puts its headings in a comment.
        string[] cells = [.. row.Cells.Skip(row[0].Length == 1 ? 1 : 0).Select(cell => cell.TrimStart('#', '%'))];
        return cells.Length == width ? cells : [];
    }

    // "s" alone could be the time column's name, so it needs brackets.
    private static bool IsRowOfUnits(HeadRow row) =>
        row.Cells.Any(cell => VoltageUnit.Symbol(Bare(cell)) is not null || cell is ['(' or '[', .., ')' or ']']);

    private static string Bare(string unit) => unit.Trim('(', ')', '[', ']', ' ');
}
