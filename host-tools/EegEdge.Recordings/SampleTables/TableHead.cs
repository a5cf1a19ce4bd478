using System.Text;
using EegEdge.Recordings.Files;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

internal sealed record HeadRow(long Line, string[] Cells)
{
    public bool IsComment => Cells[0] is ['#' or '%', ..];

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>What the first lines of a text file tell: its encoding, separator and notation, and where the numbers begin.</summary>
internal sealed class TableHead
{
    private const int SampledRows = 200;

    // Columns are judged by the last rows of the head, which lie beyond any titles.
    private readonly HeadRow[] _typical;

    public TableHead(FileWindow file)
    {
        Path = file.Path;
        var bytes = file.Read(0, (int)Math.Min(file.Length, 2 * Limits.LineBytes));
        Encoding = TextDecoding.Detect(bytes, Path, expected: "EDF, BDF, an OpenBCI or BrainFlow log, or a table of samples");
        string[] lines = FirstLines(Encoding.GetString(bytes), isWholeFile: bytes.Length == file.Length);

        string sample = string.Join('\n', lines.Where(line => line.Any(char.IsAsciiDigit)).TakeLast(20));
        Separator = DelimitedReader.Separators.MaxBy(separator => Fit(Split(sample, separator)));
        var rows = Split(string.Join('\n', lines), Separator);
        if (IsOneColumnOfDecimalCommas(rows))
        {
            (Separator, HasAssumedDecimalCommas) = (';', true);
            rows = Split(string.Join('\n', lines), Separator);
        }

        Notation = NumberNotation.Infer(rows.TakeLast(SampledRows).SelectMany(row => row.Cells), commaIsLikely: true);
        _typical = [.. rows.Where(row => !row.IsComment && row.Cells.Any(IsNumber)).TakeLast(SampledRows)];
        if (_typical.Length == 0)
        {
            throw new InvalidDataException(
                $"{Path} {(rows.Count == 0 ? "is empty" : "holds no rows of numbers")}; give EDF, BDF, an OpenBCI or BrainFlow log, or a table of samples.");
        }

        int widest = _typical.Max(row => row.Cells.Length);
        if (widest > Limits.Channels)
        {
            throw new InvalidDataException($"{Path} has {widest} columns, over the limit of {Limits.Channels}; give each channel a column and each sample a row.");
        }

        NumberColumns = [.. Enumerable.Range(0, widest).Where(column => Mostly(column, IsNumber))];
        int first = rows.FindIndex(row => !row.IsComment && NumberColumns.All(column => IsNumber(row[column])) && !IsHeaderOfNumbers(row));
        while (first > 0 && rows[first - 1].Cells.Any(IsNumber) && rows[first - 1].Cells.All(cell => IsNumber(cell) || CellParser.IsMissing(cell)) && first > 1)
        {
            first--;
        }

        (Preamble, Rows) = NumberColumns.Count > 0 && first >= 0
            ? (rows[..first], rows[first..])
            : throw new InvalidDataException($"{Path} has no columns of numbers; give EDF, BDF, an OpenBCI or BrainFlow log, or a table of samples.");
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
    public int Width => _typical.CountBy(row => row.Cells.Length).MaxBy(width => (width.Value, width.Key)).Key;

    public bool Mostly(int column, Func<string, bool> test) => _typical.Count(row => test(row[column])) * 2 > _typical.Length;

    /// <summary>The column's value in the first row, or NaN.</summary>
    public double FirstValue(int column) => Notation.TryParse(Rows[0][column], out double value) ? value : double.NaN;

    private static bool IsAnyNumber(string cell) => new NumberNotation(',').TryParse(cell, out _);

    /// <summary>The right separator leaves the most numbers, and the least that is not one.</summary>
    private static int Fit(List<HeadRow> rows) => rows
        .Where(row => row.Cells.Any(IsAnyNumber))
        .Sum(row => Math.Max(1, row.Cells.Sum(cell => IsAnyNumber(cell) ? 4 : cell.Any(char.IsAsciiDigit) && !CellParser.TryClock(cell, out _) ? -4 : 0)));

    private bool IsNumber(string cell) => Notation.TryParse(cell, out _);

    /// <summary>Such as <c>time,1,2,3</c> above clock times.</summary>
    private static bool IsHeaderOfNumbers(HeadRow row) => ColumnName.Parse(row[0]).IsTime;

    private bool IsOneColumnOfDecimalCommas(List<HeadRow> rows)
    {
        var body = rows.SkipWhile(row => !row.Cells.All(IsAnyNumber)).ToList();
        bool hasTwoHeadings = rows.Count > body.Count && rows[^(body.Count + 1)] is { Cells.Length: > 1, IsComment: false };
        return Separator == ',' && !hasTwoHeadings && body.Exists(row => row.Cells.Length == 2) &&
            body.TrueForAll(row => row.Cells.Length <= 2 && !row[0].Contains('.') && row[1].All(char.IsAsciiDigit));
    }

    private static string[] FirstLines(string text, bool isWholeFile)
    {
        const int Wanted = Limits.TitleLines + SampledRows;
        string[] lines = text.TrimStart('\uFEFF').Split(["\r\n", "\n", "\r"], Wanted + 1, StringSplitOptions.None);
        return isWholeFile && lines.Length <= Wanted ? lines : lines[..Math.Max(1, lines.Length - 1)];
    }

    private List<HeadRow> Split(string text, char separator)
    {
        var rows = new List<HeadRow>();
        using var reader = new DelimitedReader(new StringReader(text), separator, Path);
        while (reader.Read())
        {
            rows.Add(new(reader.Line, reader.Cells()));
        }

        return rows;
    }
}
