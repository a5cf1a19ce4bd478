using EegEdge.IO;
using EegEdge.Recordings.Text;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>
/// One pass over the rows that have a value for at least one channel. A row with none is a lost sample, unless it carries an event.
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
        Blanks = new (long, long)[layout.Signals.Count];
        var text = new StreamReader(InputFile.Open(path), head.Encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
        _reader = new(text, head.Separator, head.Path);
    }

    /// <summary>One for each of the layout's signals; NaN for a blank cell.</summary>
    public double[] Values { get; }

    /// <summary>For each signal, in how many rows so far it was blank while another was not, and the first of them.</summary>
    public (long Rows, long FirstLine)[] Blanks { get; }

    /// <summary>How many lost samples had a row just before this one.</summary>
    public int MissingBefore { get; private set; }

    /// <summary>Where a lost sample first had a row.</summary>
    public long? FirstMissingLine { get; private set; }

    /// <summary>The first of the unreadable rows since the last sample, and its fault.</summary>
    public (long Line, string Fault)? Unreadable { get; private set; }

    /// <summary>Gets the text of each row that holds an event and no sample, while that row is the current one.</summary>
    public Action<string>? OnEventRow { get; set; }

    public long Line => _reader.Line;

    public double NoteDuration =>
        _layout.NoteDurationColumn is { } column && Number(column) is > 0 and <= FileLimits.Seconds and var seconds ? seconds : 0;

    public bool Read()
    {
        MissingBefore = 0;
        while (_reader.Read())
        {
            if (_reader.Line < _head.Rows[0].Line)
            {
                continue;
            }

            if (IsSummary())
            {
                Unreadable ??= (Line, $"begins {Quote(Text(0))} and is no sample");
            }
            else if ((!IsTooWide() && ParseValues()) || TakeIrregularRow())
            {
                return Unreadable is var (line, fault)
                    ? throw new InvalidDataException($"Line {line} of {_head.Path} {fault}; correct or remove it.")
                    : true;
            }
        }

        return false;
    }

    /// <summary>NaN when the cell holds no number.</summary>
    public double Number(int column) => CellParser.TryNumber(_reader[column], _head.Notation, out double value) ? value : double.NaN;

    public string Text(int column) => _reader[column].IsEmpty ? "" : _reader.TextOf(column);

    /// <summary>The row's marker, if it has one. A column of numbers holds zero wherever there is none.</summary>
    public string? Note()
    {
        if (_layout.NoteColumn is not { } column || _reader[column].IsEmpty || Number(column) == 0 || CellText.IsMissing(Text(column)))
        {
            return null;
        }

        bool isCode = !double.IsNaN(Number(column)) && _layout.NoteDurationColumn is null;
        return isCode ? $"Marker {Wording.Number(Number(column))}" : ColumnName.Unguarded(Text(column));
    }

    public void Dispose() => _reader.Dispose();

    private bool IsSummary() =>
        _reader[0] is [>= (byte)'A', ..] && _layout.Time?.Column == 0 && Text(0).ToLowerInvariant() is "total" or "sum" or "grand total";

    // A fraction beyond the named columns is a sample that has slipped, and no marker.
    private bool IsTooWide() =>
        _reader.Count > _layout.Width ||
        (_layout.IsNoteColumnUnnamed && _reader.Count == _layout.Width && Math.Abs(Number(_layout.Width - 1) % 1) > 0);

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

    /// <summary>True when the row is a sample after all, with some cells blank.</summary>
    private bool TakeIrregularRow()
    {
        var row = new HeadRow(_reader.Line, _reader.Cells());
        bool isRepeatedHeading = _head.Preamble.Exists(above => above.Cells.SequenceEqual(row.Cells));
        if (row.IsComment || isRepeatedHeading || row.Cells.All(cell => cell.Length == 0))
        {
            return false;
        }

        string[] cells = [.. _layout.Signals.Select(signal => row[signal.Column])];
        bool hasValues = !cells.All(CellText.IsMissing);
        if (Array.Find(cells, cell => !CellText.IsMissing(cell) && !_head.Notation.TryParse(cell, out _)) is { } text)
        {
            Unreadable ??= (row.Line, $"has {Quote(text)} in place of a number");
        }
        else if (IsTooWide())
        {
            Unreadable ??= (row.Line, $"has {row.Cells.Length} cells where other rows have {_head.Width}");
        }
        else if (hasValues && _reader.FieldCount > _layout.Signals[^1].Column)
        {
            TakeBlanks();
            return true;
        }
        else if (hasValues || !TakeOtherContent(row))
        {
            // A row that was cut short cannot be trusted in the cells that it has.
            MissingBefore++;
            FirstMissingLine ??= row.Line;
        }

        return false;
    }

    private void TakeBlanks()
    {
        for (int signal = 0; signal < Values.Length; signal++)
        {
            Values[signal] = Number(_layout.Signals[signal].Column);
            if (double.IsNaN(Values[signal]))
            {
                Blanks[signal] = Blanks[signal].Rows == 0 ? (1, Line) : Blanks[signal] with { Rows = Blanks[signal].Rows + 1 };
            }
        }
    }

    /// <summary>Whether a row without samples is there for something else: an event, or another sensor's reading.</summary>
    private bool TakeOtherContent(HeadRow row)
    {
        string[] content = [.. row.Cells.Where((cell, column) => !CellText.IsMissing(cell) && _head.IsMostlyEmpty(column))];
        if ((Note() ?? Array.Find(content, cell => !_head.Notation.TryParse(cell, out _))) is { } note)
        {
            OnEventRow?.Invoke(note);
            return true;
        }

        return content.Length > 0;
    }
}
