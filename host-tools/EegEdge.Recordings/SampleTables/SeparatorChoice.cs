using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Tells what separates the columns of a table of samples.</summary>
internal static class SeparatorChoice
{
    /// <summary>The separator that leaves the most numbers, and the least that is not one.</summary>
    public static char Best(string[] lines, string path)
    {
        string sample = string.Join('\n', lines.Where(line => line.Any(char.IsAsciiDigit)).TakeLast(20));
        return DelimitedReader.Separators.MaxBy(separator => HeadRow.Split(sample, separator, path).Sum(Fit));
    }

    /// <summary>Whether rows that were split at commas could all be one number with a decimal comma, under at most one heading.</summary>
    public static bool SplitsDecimalCommas(List<HeadRow> rows)
    {
        var body = rows.SkipWhile(row => !row.Cells.All(IsNumber)).ToList();
        bool hasTwoHeadings = rows.Count > body.Count && rows[^(body.Count + 1)] is { Cells.Length: > 1, IsComment: false };
        return !hasTwoHeadings && body.Exists(row => row.Cells.Length == 2) &&
            body.TrueForAll(row => row.Cells.Length <= 2 && !row[0].Contains('.') && row[1].All(char.IsAsciiDigit));
    }

    private static int Fit(HeadRow row)
    {
        int numbers = row.Cells.Count(IsNumber);
        int fragments = row.Cells.Count(cell => cell.Any(char.IsAsciiDigit) && !IsNumber(cell) && !CellParser.TryClock(cell, out _));

        // A row with any number at all fits a little, however much text it has.
        return numbers == 0 ? 0 : Math.Max(1, 4 * (numbers - fragments));
    }

    private static bool IsNumber(string cell) => new NumberNotation(',').TryParse(cell, out _);
}
