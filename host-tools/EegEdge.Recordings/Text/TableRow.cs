using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Text;

internal sealed class TableRow(Table table, int line, string[] cells)
{
    /// <summary>Counted from 1, as an editor shows it.</summary>
    public int Line { get; } = line;

    public IReadOnlyList<string> Cells => cells;

    public bool IsComment => CellText.StartsComment(cells[0]);

    /// <summary>The cell, trimmed. Empty when the table has no such column or the row ends before it.</summary>
    public string this[string column] => cells.ElementAtOrDefault(table.IndexOf(column)) ?? "";

    /// <summary>Null for a cell that is empty or says that its value is unknown.</summary>
    public double? Number(string column) => this[column] switch
    {
        var text when CellText.IsMissing(text) => null,
        var text when table.Notation.TryParse(text, out double value) => value,
        var text => throw Error($"gives {column} as {Quote(text)}, which is not plainly one number; write it like 1234.5"),
    };

    /// <param name="predicate">Completes "Line 3 of FILE ..." with the cause and the way out.</param>
    public InvalidDataException Error(string predicate) => new($"Line {Line} of {table.Path} {predicate}.");
}
