namespace EegEdge.Training.Scoring;

/// <summary>The outcome of event scoring. Counts of several recordings add up.</summary>
public readonly record struct EventCounts(int TruePositives, int FalsePositives, int FalseNegatives)
{
    /// <summary>Null where there was no seizure to find.</summary>
    public double? Sensitivity => TruePositives + FalseNegatives == 0 ? null : (double)TruePositives / (TruePositives + FalseNegatives);

    /// <summary>Zero, by SzCORE's convention, where nothing was detected.</summary>
    public double Precision => TruePositives == 0 ? 0 : (double)TruePositives / (TruePositives + FalsePositives);

    /// <summary>Zero, by SzCORE's convention, where nothing was detected.</summary>
    public double F1 => TruePositives == 0 ? 0 : 2.0 * TruePositives / ((2 * TruePositives) + FalsePositives + FalseNegatives);

    public static EventCounts operator +(EventCounts a, EventCounts b) =>
        new(a.TruePositives + b.TruePositives, a.FalsePositives + b.FalsePositives, a.FalseNegatives + b.FalseNegatives);

    public double? FalseAlarmsPerDay(double? recordedSeconds) =>
        recordedSeconds > 0 ? FalsePositives * (double)TimeSpan.SecondsPerDay / recordedSeconds : null;
}
