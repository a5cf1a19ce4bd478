using System.Text;
using static EegEdge.Recordings.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Any other table: a column a channel and a row a sample, with or without headings and a time column.</summary>
internal static class PlainLayout
{
    public static TableLayout Of(TableHead head, List<string> warnings)
    {
        ColumnName[] names = Headings(head);
        int? Find(Func<ColumnName, bool> test) => names.Index().Where(name => test(name.Item)).Select(name => (int?)name.Index).FirstOrDefault();

        bool IsReadable(int column) => head.NumberColumns.Contains(column) || head.Mostly(column, cell => CellParser.TryClock(cell, out _));
        int? time = Enumerable.Range(0, names.Length).Where(column => names[column].IsTime && IsReadable(column)).Select(column => (int?)column).FirstOrDefault();
        SignalColumn[] signals = [.. head.NumberColumns.Where(column => IsSignal(names, column)).Select((column, i) => Describe(names, column, i + 1))];
        if (signals.Length == 0)
        {
            throw new InvalidDataException($"{head.Path} has no column of samples; give each channel a column of numbers beside the time.");
        }

        WarnAboutColumns(head, names, warnings);
        return new(signals.Length == 1 && head.Width == 1 ? "Text" : "Table", signals, Math.Max(head.Width, names.Length))
        {
            Time = time is { } column ? new(column, ColumnName.SecondsPer(names[column].Unit)) : null,
            NoteColumn = Find(name => name.IsNote),
            NoteDurationColumn = Find(name => name.IsNoteDuration),
        };
    }

    /// <summary>The row above the numbers, unless it is a title or a note. A row of units may lie between the two.</summary>
    private static ColumnName[] Headings(TableHead head)
    {
        var above = head.Preamble.Where(row => row.Cells.Any(cell => cell.Any(char.IsLetterOrDigit))).Reverse().ToList();
        HeadRow? units = above is [var last, _, ..] && last.Cells.Any(cell => VoltageUnit.Symbol(Bare(cell)) is not null) ? last : null;
        var candidates = above.Skip(units is null ? 0 : 1).ToList();

        // NumPy puts its header in a comment, which is then the only sign of one.
        var row = candidates.Find(row => !row.IsComment && row.Cells.Length >= head.Width) ?? candidates.FirstOrDefault();
        string[] cells = row is null ? [] : row.IsComment ? [.. row.Cells.Skip(row[0].Length == 1 ? 1 : 0).Select(cell => cell.TrimStart('#', '%'))] : row.Cells;
        if (row is null || (row.IsComment && cells.Length != head.Width) || (cells.Length == 1 && head.Width > 1))
        {
            return [];
        }

        return cells.Length > head.NumberColumns[^1]
            ? [.. cells.Select(ColumnName.Parse).Select((name, column) => units is null ? name : name with { Unit = Bare(units[column]) })]
            : throw new InvalidDataException(
                $"Line {row.Line} of {head.Path} names {cells.Length} columns, but the rows below have {head.Width}; " +
                "name every column, and if the numbers have decimal commas, separate them with semicolons.");
    }

    private static string Bare(string unit) => unit.Trim('(', ')', '[', ']', ' ');

    private static bool IsSignal(ColumnName[] names, int column) => names.ElementAtOrDefault(column) is not { } name ||
        !(name.IsTime || name.IsNote || name.IsNoteDuration || (name.IsRowNumber && names.Length > 1) || (name.Label == "" && column == 0));

    private static SignalColumn Describe(ColumnName[] names, int column, int number) =>
        names.ElementAtOrDefault(column) is { Label: not "" } name ? new(column, name.Label, name.Unit) : new(column, $"Channel {number}", "");

    private static void WarnAboutColumns(TableHead head, ColumnName[] names, List<string> warnings)
    {
        string[] skipped = [.. names.Where((name, column) => name.Label != "" && IsSignal(names, column) && !head.NumberColumns.Contains(column)).Select(name => name.Label)];
        if (skipped.Length > 0)
        {
            warnings.Add($"Left out for not holding numbers: {List(skipped.Select(label => Quote(label)), 8)}.");
        }

        if (head.HasAssumedDecimalCommas)
        {
            warnings.Add("Each line is read as one number with a decimal comma; if it is two channels, add a line that names both.");
        }

        if (head.Encoding.IsSingleByte && names.Any(name => !Ascii.IsValid(name.Label)))
        {
            warnings.Add("The file is not Unicode and is read as Windows-1252; if its names look wrong, save it as UTF-8.");
        }
    }
}
