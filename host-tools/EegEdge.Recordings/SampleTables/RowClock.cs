namespace EegEdge.Recordings.SampleTables;

/// <summary>Reads a time column as seconds from its first value.</summary>
internal sealed class RowClock(TimeColumn column)
{
    private double? _origin;
    private double _secondsPerUnit;
    private double _last;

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

        if (_origin is null)
        {
            // Unix time shows its unit by its size.
            _origin = value;
            _secondsPerUnit = isClock
                ? 1
                : column.SecondsPerUnit ?? value switch { > 1e17 => 1e-9, > 1e14 => 1e-6, > 1e11 => 1e-3, _ => 1 };
            Start = value * _secondsPerUnit is > 5e8 and < 4e9 and var unix
                ? DateTime.UnixEpoch.AddMilliseconds(Math.Round(unix * 1000))
                : null;
        }

        double seconds = (value - _origin.Value) * _secondsPerUnit;
        if (isClock && seconds < _last - (CellParser.SecondsADay / 2))
        {
            _origin -= CellParser.SecondsADay;
            seconds += CellParser.SecondsADay;
        }

        return _last = seconds;
    }
}
