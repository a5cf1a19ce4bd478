using EegEdge.Recordings.Files;
using EegEdge.Recordings.Text;
using static EegEdge.Recordings.Wording;

namespace EegEdge.Recordings.SampleTables;

/// <summary>
/// One pass over the rows that have a value for every channel. A row with a missing value is counted and passed over.
/// An unreadable row is an error, unless no samples follow it: then it is a footer, or where a recorder was stopped.
/// </summary>
internal sealed class SampleRows : IDisposable
{
    private readonly TableHead head;
    private readonly TableLayout layout;
    private readonly DelimitedReader reader;

    public SampleRows(string path, TableHead head, TableLayout layout)
    {
        (this.head, this.layout) = (head, layout);
        Values = new double[layout.Signals.Count];
        reader = new(new StreamReader(InputFile.Open(path), head.Encoding, detectEncodingFromByteOrderMarks: true, 1 << 16), head.Separator, head.Path);
    }

    /// <summary>One for each of the layout's signals.</summary>
    public double[] Values { get; }

    /// <summary>How many rows with a missing value came just before this one.</summary>
    public int MissingBefore { get; private set; }

    /// <summary>The first of the unreadable rows since the last sample, and its fault.</summary>
    public (long Line, string Fault)? Unreadable { get; private set; }

    public long Line => reader.Line;

    public bool Read()
    {
        MissingBefore = 0;
        while (reader.Read())
        {
            if (reader.Line < head.Rows[0].Line)
            {
                continue;
            }

            if (reader.Count > layout.Width || !ParseValues())
            {
                PassOver();
                continue;
            }

            return Unreadable is var (line, fault)
                ? throw new InvalidDataException($"Line {line} of {head.Path} {fault}; correct or remove it.")
                : true;
        }

        return false;
    }

    /// <summary>NaN when the cell holds no number.</summary>
    public double Number(int column) => CellParser.TryNumber(reader[column], head.Notation, out double value) ? value : double.NaN;

    public string Text(int column) => reader[column].IsEmpty ? "" : reader.TextOf(column);

    public void Dispose() => reader.Dispose();

    private bool ParseValues()
    {
        for (int signal = 0; signal < Values.Length; signal++)
        {
            if (!CellParser.TryNumber(reader[layout.Signals[signal].Column], head.Notation, out Values[signal]))
            {
                return false;
            }
        }

        return true;
    }

    private void PassOver()
    {
        var row = new HeadRow(reader.Line, reader.Cells());
        if (row.IsComment || row.Cells.All(cell => cell.Length == 0) || head.Preamble.Exists(above => above.Cells.SequenceEqual(row.Cells)))
        {
            return;
        }

        string? text = layout.Signals.Select(signal => row[signal.Column]).FirstOrDefault(cell => !CellParser.IsMissing(cell) && !head.Notation.TryParse(cell, out _));
        if (row.Cells.Length > layout.Width || text is not null)
        {
            Unreadable ??= (row.Line, text is null ? $"has {row.Cells.Length} cells where other rows have {layout.Width}" : $"has {Quote(text)} in place of a number");
        }
        else
        {
            MissingBefore++;
        }
    }
}
