using System.Text;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>Any other table: a column a channel and a row a sample, with or without headings and a time column.</summary>
internal static class PlainLayout
{
    public static TableLayout Of(TableHead head, List<string> warnings)
    {
        ColumnName[] names = Headings.Of(head);
        int? Find(Func<int, bool> test) => Enumerable.Range(0, names.Length).Where(test).Cast<int?>().FirstOrDefault();

        TimeColumn? time = null;
        if (Find(column => names[column].IsTime && HoldsTimes(head, column)) is { } named)
        {
            time = new(named, ColumnName.SecondsPer(names[named].Unit));
        }
        else if (head.Width > 1 && RisesLikeSeconds([.. head.Values(0)]))
        {
            time = new(0);
            warnings.Add("The first column rises evenly and is taken as the time in seconds; the heading 'time' would say so.");
        }

        int? notes = Find(column => names[column].IsNote);
        bool hasSpareColumn = notes is null && names.Length > 1 && head.Width <= names.Length + 1 &&
            Headings.MayHoldMarkers(head, names.Length);
        notes = hasSpareColumn ? names.Length : notes;
        var columns = head.NumberColumns.Where(column => column != time?.Column && column != notes && IsSignal(names, column));
        SignalColumn[] signals = [.. columns.Select((column, i) => Describe(names, column, i + 1))];
        if (signals.Length == 0)
        {
            throw new InvalidDataException($"{head.Path} has no column of samples; give each channel a column of numbers beside the time.");
        }

        WarnAboutColumns(head, names, warnings);
        return new(head.Width == 1 ? "Text" : "Table", signals, Math.Max(head.Width, names.Length + (hasSpareColumn ? 1 : 0)))
        {
            Time = time,
            NoteColumn = notes,
            IsNoteColumnUnnamed = hasSpareColumn,
            NoteDurationColumn = Find(column => names[column].IsNoteDuration),
        };
    }

    private static bool HoldsTimes(TableHead head, int column) =>
        head.NumberColumns.Contains(column) || head.Mostly(column, cell => CellParser.TryClock(cell, out _));

    private static bool RisesLikeSeconds(double[] values)
    {
        double step = values.Length < 20 ? 0 : (values[^1] - values[0]) / (values.Length - 1);
        return step is > 1e-5 and < 0.1 && values.Zip(values.Skip(1)).All(pair => Math.Abs(pair.Second - pair.First - step) < step / 2);
    }

    private static bool IsSignal(ColumnName[] names, int column) => names.ElementAtOrDefault(column) is not { } name ||
        !(name.IsTime || name.IsNote || name.IsNoteDuration || (name.IsRowNumber && names.Length > 1) || (name.Label == "" && column == 0));

    private static SignalColumn Describe(ColumnName[] names, int column, int number) =>
        names.ElementAtOrDefault(column) is { Label: not "" } name
            ? new(column, name.Label, name.Unit)
            : new(column, $"Channel {number}", "");

    private static void WarnAboutColumns(TableHead head, ColumnName[] names, List<string> warnings)
    {
        string[] skipped =
        [
            .. names.Where((name, column) => name.Label != "" && IsSignal(names, column) && !head.NumberColumns.Contains(column))
                .Select(name => Quote(name.Label)),
        ];
        if (skipped.Length > 0)
        {
            warnings.Add($"Left out for not holding numbers: {List(skipped, 8)}.");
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
