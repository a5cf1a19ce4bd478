using EegEdge.IO;
using EegEdge.Recordings.Text;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>
/// One pass over the rows that have a value for every channel. A row with a missing value is counted and passed over.
/// An unreadable row is an error, unless no samples follow it: then it is a footer, or where a recorder was stopped.
/// </summary>
internal sealed class SampleRows : IDisposable
{
    private readonly TableHead _head;
    private readonly TableLayout _layout;
    private readonly DelimitedReader _reader;

    public SampleRows(string path, TableHead head, TableLayout layout)
    {
        (_head, _layout) = (head, layout);
        Values = new double[layout.Signals.Count];
        var text = new StreamReader(InputFile.Open(path), head.Encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
        _reader = new(text, head.Separator, head.Path);
    }

    /// <summary>One for each of the layout's signals.</summary>
    public double[] Values { get; }

    /// <summary>How many rows with a missing value came just before this one.</summary>
    public int MissingBefore { get; private set; }

    /// <summary>Where a value was first missing.</summary>
    public (long Line, string Label)? FirstMissing { get; private set; }

    /// <summary>The first of the unreadable rows since the last sample, and its fault.</summary>
    public (long Line, string Fault)? Unreadable { get; private set; }

    public long Line => _reader.Line;

    public bool Read()
    {
        MissingBefore = 0;
        while (_reader.Read())
        {
            if (_reader.Line < _head.Rows[0].Line)
            {
                continue;
            }

            if (_reader.Count > _layout.Width || !ParseValues())
            {
                PassOver();
                continue;
            }

            return Unreadable is var (line, fault)
                ? throw new InvalidDataException($"Line {line} of {_head.Path} {fault}; correct or remove it.")
                : true;
        }

        return false;
    }

    /// <summary>NaN when the cell holds no number.</summary>
    public double Number(int column) => CellParser.TryNumber(_reader[column], _head.Notation, out double value) ? value : double.NaN;

    public string Text(int column) => _reader[column].IsEmpty ? "" : _reader.TextOf(column);

    public void Dispose() => _reader.Dispose();

    private bool ParseValues()
    {
        for (int signal = 0; signal < Values.Length; signal++)
        {
            if (!CellParser.TryNumber(_reader[_layout.Signals[signal].Column], _head.Notation, out Values[signal]))
            {
                return false;
            }
        }

        return true;
    }

    private void PassOver()
    {
        var row = new HeadRow(_reader.Line, _reader.Cells());
        bool isRepeatedHeading = _head.Preamble.Exists(above => above.Cells.SequenceEqual(row.Cells));
        if (row.IsComment || isRepeatedHeading || row.Cells.All(cell => cell.Length == 0))
        {
            return;
        }

        var cells = _layout.Signals.Select(signal => row[signal.Column]);
        if (cells.FirstOrDefault(cell => !CellText.IsMissing(cell) && !_head.Notation.TryParse(cell, out _)) is { } text)
        {
            Unreadable ??= (row.Line, $"has {Quote(text)} in place of a number");
        }
        else if (row.Cells.Length > _layout.Width)
        {
            Unreadable ??= (row.Line, $"has {row.Cells.Length} cells where other rows have {_layout.Width}");
        }
        else
        {
            MissingBefore++;
            FirstMissing ??= (row.Line, _layout.Signals.First(signal => double.IsNaN(Number(signal.Column))).Label);
        }
    }
}
