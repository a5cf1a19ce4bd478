using System.Text;
using EegEdge.IO;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

/// <summary>What the first lines of a text file tell: its encoding, separator and notation, and where the numbers begin.</summary>
internal sealed class TableHead
{
    private const int SampledRows = 200;
    private const string Expected = "EDF, BDF, BrainVision, an OpenBCI or BrainFlow log, or a table of samples";

    // Columns are judged by the last rows of the head, which lie beyond any titles.
    private readonly HeadRow[] _typical;
    private readonly bool[] _isMostlyEmpty;

    public TableHead(FileWindow file)
    {
        Path = file.Path;
        var bytes = file.Read(0, (int)Math.Min(file.Length, 2 * FileLimits.LineBytes));
        Encoding = TextDecoding.Detect(bytes, Path, Expected);
        string[] lines = FirstLines(Encoding.GetString(bytes), isWholeFile: bytes.Length == file.Length);

        Separator = SeparatorChoice.Best(lines, Path);
        var rows = HeadRow.Split(string.Join('\n', lines), Separator, Path);
        if (Separator == ',' && SeparatorChoice.SplitsDecimalCommas(rows))
        {
            (Separator, HasAssumedDecimalCommas) = (';', true);
            rows = HeadRow.Split(string.Join('\n', lines), Separator, Path);
        }

        Notation = NumberNotation.Infer(rows.TakeLast(SampledRows).SelectMany(row => row.Cells), commaIsLikely: true);
        _typical = [.. rows.Where(row => !row.IsComment && row.Cells.Any(IsNumber)).TakeLast(SampledRows)];
        if (_typical.Length == 0)
        {
            throw new InvalidDataException($"{Path} {(rows.Count == 0 ? "is empty" : "holds no rows of numbers")}; give {Expected}.");
        }

        Width = _typical.CountBy(row => row.Cells.Length).MaxBy(width => (width.Value, width.Key)).Key;
        NumberColumns = Width <= FileLimits.Channels
            ? [.. Enumerable.Range(0, Width).Where(column => Mostly(column, IsNumber))]
            : throw new InvalidDataException(
                $"{Path} has {Width} columns, over the limit of {FileLimits.Channels}; give each channel a column and each sample a row.");
        _isMostlyEmpty = [.. Enumerable.Range(0, Width).Select(column => Mostly(column, cell => cell.Length == 0))];
        int first = FirstSampleRow(rows);
        (Preamble, Rows) = (rows[..first], rows[first..]);
    }

    public string Path { get; }

    public Encoding Encoding { get; }

    public char Separator { get; }

    public NumberNotation Notation { get; }

    /// <summary>Lines such as <c>45,7</c> were taken as one number, though they could be two.</summary>
    public bool HasAssumedDecimalCommas { get; }

    /// <summary>The titles, notes and headings above the numbers.</summary>
    public List<HeadRow> Preamble { get; }

    /// <summary>The first rows of samples.</summary>
    public List<HeadRow> Rows { get; }

    /// <summary>The columns that hold a number in most rows.</summary>
    public IReadOnlyList<int> NumberColumns { get; }

    /// <summary>How many cells most rows have.</summary>
    public int Width { get; }

    public bool Mostly(int column, Func<string, bool> test) => _typical.Count(row => test(row[column])) * 2 > _typical.Length;

    public bool IsMostlyEmpty(int column) => _isMostlyEmpty.ElementAtOrDefault(column) || column >= Width;

    /// <summary>The numbers in a column of <see cref="Rows"/>.</summary>
    public IEnumerable<double> Values(int column) =>
        Rows.Select(row => Notation.TryParse(row[column], out double value) ? value : double.NaN).Where(double.IsFinite);

    private static string[] FirstLines(string text, bool isWholeFile)
    {
        const int Wanted = FileLimits.TitleLines + SampledRows;
        string[] lines = text.TrimStart('\uFEFF').Split(["\r\n", "\n", "\r"], Wanted + 1, StringSplitOptions.None);
        return isWholeFile && lines.Length <= Wanted ? lines : lines[..Math.Max(1, lines.Length - 1)];
    }

    private int FirstSampleRow(List<HeadRow> rows)
    {
        // Channels may be named by numbers, as in "time,1,2,3".
        int Numbers(HeadRow row) =>
            row.IsComment || ColumnName.Parse(row[0]).IsTime ? 0 : NumberColumns.Count(column => IsNumber(row[column]));

        int first = rows.FindIndex(row => Numbers(row) == NumberColumns.Count);
        if (first < 0 || NumberColumns.Count == 0)
        {
            throw new InvalidDataException($"{Path} has no columns of numbers; give {Expected}.");
        }

        // The first samples may be damaged, and must not pass for headings. Nor must an event, such as Mind Monitor's "connected".
        bool IsEvent(HeadRow row) =>
            row.Cells.Any(cell => CellParser.TryClock(cell, out _)) && NumberColumns.All(column => CellText.IsMissing(row[column]));
        int headings = rows.FindLastIndex(first, row => Numbers(row) == 0 && !IsEvent(row));
        bool hasHeadings = headings >= 0 && rows[headings].Cells.Length >= Width;
        return hasHeadings ? headings + 1 : rows.FindLastIndex(first, row => 2 * Numbers(row) <= NumberColumns.Count) + 1;
    }

    private bool IsNumber(string cell) => Notation.TryParse(cell, out _);
}
