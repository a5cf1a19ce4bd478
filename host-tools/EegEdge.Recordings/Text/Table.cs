using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Text;

/// <summary>
/// A small table with named columns, as people and spreadsheets save them. The header is the first row that holds the required
/// columns, which also settles the separator and passes over any titles.
/// </summary>
internal sealed class Table
{
    private readonly string[] _keys;
    private readonly Dictionary<string, int> _indexOfColumn = [];
    private readonly Header _header;
    private readonly string _text;

    private Table(string path, string text, Header header, bool isLegacy)
    {
        (Path, IsLegacy, _header, _text) = (path, isLegacy, header, text);
        Headings = header.Cells;
        _keys = Array.ConvertAll(header.Cells, KeyOf);
        Notation = NumberNotation.Infer(Rows.SelectMany(Counted), commaIsLikely: header.Separator == ';');
    }

    public string Path { get; }

    /// <summary>The file is not Unicode, so its letters beyond ASCII may have been misread.</summary>
    public bool IsLegacy { get; }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>
    /// Without blank rows and repeats of the header. Each pass splits the text anew, as rows take far more memory than it.
    /// </summary>
    public IEnumerable<TableRow> Rows => Records(TextBelowHeader(), _header.Separator, _header.Line, Path)
        .Where(record => record.Cells.Any(cell => cell.Length > 0) && !RepeatsHeader(record.Cells))
        .Select(ToRow);

    public int RowCount { get; private set; }

    public NumberNotation Notation { get; }

    public static Table Read(string path, params string[] requiredColumns)
    {
        ArgumentOutOfRangeException.ThrowIfZero(requiredColumns.Length);
        string text = TextFile.ReadAllText(path, out bool isLegacy);
        using var reader = new StringReader(text);
        string[] lines = [.. Enumerable.Range(0, FileLimits.TitleLines).Select(_ => reader.ReadLine()).OfType<string>()];
        if (FindHeader(lines, requiredColumns, path) is { } header)
        {
            return new Table(path, text, header, isLegacy);
        }

        string columns = $"{(requiredColumns.Length == 1 ? "column" : "columns")} {List(requiredColumns.Select(name => Quote(name)))}";
        string found = lines.FirstOrDefault(line => line.Trim().Length > 0) is { } first ? $"it begins {Quote(first)}" : "it is empty";
        throw new InvalidDataException($"{path} has no header row with the {columns} ({found}); add one above the rows.");
    }

    /// <summary>Names match whatever their case, spaces and underscores. -1 when there is no such column.</summary>
    public int IndexOf(string column)
    {
        if (_indexOfColumn.TryGetValue(column, out int index))
        {
            return index;
        }

        string key = KeyOf(column);
        index = Array.IndexOf(_keys, key);
        return _indexOfColumn[column] = index == Array.LastIndexOf(_keys, key)
            ? index
            : throw new InvalidDataException($"{Path} has more than one column named {Quote(column)}; keep one.");
    }

    private static string KeyOf(string name) => string.Concat(name.Replace("(s)", "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static Header? FindHeader(string[] lines, string[] requiredColumns, string path)
    {
        Header? InLine(int index, string separators) =>
            (from separator in separators
             from row in Records(new(lines[index]), separator, index, path)
             where !requiredColumns.Select(KeyOf).Except(row.Cells.Select(KeyOf)).Any()
             select new Header(row.Line, separator, row.Cells)).MaxBy(header => header.Cells.Length);

        Header? Find(string separators) => lines.Select((_, index) => InLine(index, separators)).OfType<Header>().FirstOrDefault();

        // Spaces separate only where that cannot make a header of a title such as "The file list".
        return Find(DelimitedReader.Separators.TrimEnd(' ')) ?? (requiredColumns.Length > 1 ? Find(" ") : null);
    }

    private static IEnumerable<Record> Records(StringReader text, char separator, int linesBefore, string path)
    {
        using var reader = new DelimitedReader(text, separator, path, cellsSpanLines: true);
        while (reader.Read())
        {
            yield return new(linesBefore + (int)reader.Line, reader.Cells(), reader.HasOpenQuote);
        }
    }

    private StringReader TextBelowHeader()
    {
        var reader = new StringReader(_text);
        for (int line = 0; line < _header.Line; line++)
        {
            reader.ReadLine();
        }

        return reader;
    }

    private IEnumerable<string> Counted(TableRow row)
    {
        RowCount++;
        return row.Cells;
    }

    private bool RepeatsHeader(string[] cells) =>
        cells[0] is not [>= '0' and <= '9', ..] && cells.Select(KeyOf).SequenceEqual(_keys);

    private TableRow ToRow(Record record)
    {
        var row = new TableRow(this, record.Line, record.Cells);
        if (record.HasOpenQuote)
        {
            throw row.Error("opens a quotation mark that is never closed; close or remove it");
        }

        return row.IsComment || record.Cells.Length <= _keys.Length
            ? row
            : throw row.Error($"has more cells than the header's {_keys.Length}; put a value that holds the separator in double quotes");
    }

    private sealed record Record(int Line, string[] Cells, bool HasOpenQuote);

    private sealed record Header(int Line, char Separator, string[] Cells);
}
