namespace EegEdge.Recordings.SampleTables;

internal sealed record SignalColumn(int Column, string Label, string Unit);

/// <param name="SecondsPerUnit">Null when the heading does not give the unit.</param>
internal sealed record TimeColumn(int Column, double? SecondsPerUnit = null);

/// <summary>What each column of a text recording means.</summary>
/// <param name="Width">No row may have more cells.</param>
internal sealed record TableLayout(string Format, IReadOnlyList<SignalColumn> Signals, int Width)
{
    public TimeColumn? Time { get; init; }

    /// <summary>A board's packet counter.</summary>
    public int? CounterColumn { get; init; }

    public int? NoteColumn { get; init; }

    /// <summary>The note column is one beyond the headings, which any row may have or lack.</summary>
    public bool IsNoteColumnUnnamed { get; init; }

    public int? NoteDurationColumn { get; init; }

    /// <summary>The rate that the file states or its board implies. Its time stamps are then the computer's, and come in bunches.</summary>
    public double? Rate { get; init; }

    /// <summary>The board was told from the number of columns alone, so the time stamps may overrule its usual rate.</summary>
    public bool IsRateImplied { get; init; }
}
