namespace EegEdge.Recordings.Text;

/// <summary>What a cell that holds no value may say.</summary>
internal static class CellText
{
    /// <summary>Empty, a word for "unknown", or a spreadsheet's error such as <c>#DIV/0!</c>.</summary>
    public static bool IsMissing(string cell) =>
        cell.ToLowerInvariant() is "" or "-" or "na" or "n/a" or "#n/a" or "nan" or "-nan" or "null" or "none"
            or "inf" or "-inf" or "infinity" or "-infinity" or "∞" or "-∞"
        || (cell is ['#', >= 'A' and <= 'Z', .., '!' or '?'] && !cell.Contains(' '));

    /// <summary>Whether a row that begins with this cell is a remark.</summary>
    public static bool StartsComment(string cell) => cell is ['#' or '%', ..] && !IsMissing(cell);
}
