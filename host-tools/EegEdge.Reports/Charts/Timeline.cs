using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings.Labels;

namespace EegEdge.Reports.Charts;

/// <summary>A recording of any length in a bounded number of columns, each keeping its riskiest epoch. A gap leaves them empty.</summary>
internal sealed class Timeline
{
    private const int MostColumns = 450;

    public Timeline(RecordingResult result)
    {
        ColumnSeconds = Timing.EpochSeconds * Math.Ceiling(result.DurationSeconds / Timing.EpochSeconds / MostColumns);
        Peaks = new Epoch?[(int)Math.Ceiling(result.DurationSeconds / ColumnSeconds)];
        HasUnjudged = new bool[Peaks.Length];
        foreach (var epoch in result.Epochs)
        {
            int column = Math.Min((int)((epoch.Start + epoch.End) / 2 / ColumnSeconds), Peaks.Length - 1);
            if (epoch.Level == RiskLevel.Unknown)
            {
                HasUnjudged[column] = true;
            }
            else if (Peaks[column] is not { } peak || epoch.Thousandths > peak.Thousandths)
            {
                Peaks[column] = epoch;
            }
        }
    }

    public double ColumnSeconds { get; }

    public Epoch?[] Peaks { get; }

    public bool[] HasUnjudged { get; }

    public Interval Span => new(0, Peaks.Length * ColumnSeconds);
}
