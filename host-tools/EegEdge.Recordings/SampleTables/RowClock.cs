namespace EegEdge.Recordings.SampleTables;

/// <summary>Reads a time column as seconds from its first value.</summary>
internal sealed class RowClock(TimeColumn column)
{
    private double? origin;
    private double secondsPerUnit;
    private double last;

    /// <summary>The first value, if it is a date. Unix time gives UTC.</summary>
    public DateTime? Start { get; private set; }

    /// <summary>NaN when the row has no time.</summary>
    public double Read(SampleRows row)
    {
        double value = row.Number(column.Column);
        bool isClock = double.IsNaN(value);
        if (isClock && !CellParser.TryClock(row.Text(column.Column), out value))
        {
            return double.NaN;
        }

        if (origin is null)
        {
            // Unix time shows its unit by its size.
            origin = value;
            secondsPerUnit = isClock ? 1 : column.SecondsPerUnit ?? value switch { > 1e17 => 1e-9, > 1e14 => 1e-6, > 1e11 => 1e-3, _ => 1 };
            Start = value * secondsPerUnit is > 5e8 and < 4e9 and var unix ? DateTime.UnixEpoch.AddMilliseconds(Math.Round(unix * 1000)) : null;
        }

        double seconds = (value - origin.Value) * secondsPerUnit;
        if (isClock && seconds < last - (CellParser.SecondsADay / 2))
        {
            origin -= CellParser.SecondsADay;
            seconds += CellParser.SecondsADay;
        }

        return last = seconds;
    }
}
