using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.SampleTables;

/// <summary>A row as text, for judging a table's layout.</summary>
internal sealed record HeadRow(long Line, string[] Cells)
{
    public bool IsComment => CellText.StartsComment(Cells[0]);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static List<HeadRow> Split(string text, char separator, string path)
    {
        var rows = new List<HeadRow>();
        using var reader = new DelimitedReader(new StringReader(text), separator, path);
        while (reader.Read())
        {
            rows.Add(new(reader.Line, reader.Cells()));
        }

        return rows;
    }
}
