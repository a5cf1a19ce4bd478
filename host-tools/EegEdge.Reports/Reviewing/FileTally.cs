using EegEdge.Core;

namespace EegEdge.Reports.Reviewing;

/// <summary>The few figures of one file that a summary of many needs. The file's epochs need not be kept.</summary>
public sealed record FileTally(string File)
{
    /// <summary>Why the file could not be analysed; null if it was.</summary>
    public string? Failure { get; init; }

    /// <summary>The file's own page, relative to the index.</summary>
    public string? Link { get; init; }

    public DateTime? Start { get; init; }

    public double Seconds { get; init; }

    public double JudgedSeconds { get; init; }

    public RiskLevel HighestLevel { get; init; }

    public int Alarms { get; init; }

    /// <summary>How often the signal was lost at high risk.</summary>
    public int SignalLosses { get; init; }

    public bool IsLabelled { get; init; }

    public int Seizures { get; init; }

    public int MissedSeizures { get; init; }

    public int FalseAlarms { get; init; }

    public double JudgedShare => Seconds > 0 ? JudgedSeconds / Seconds : 0;

    /// <summary>Anything but a file that was mostly judged and had no event.</summary>
    public bool NeedsALook => Alarms + SignalLosses + MissedSeizures > 0 || JudgedShare < 0.5;

    public static FileTally Total(IReadOnlyList<FileTally> files) => new("")
    {
        Seconds = files.Sum(file => file.Seconds),
        JudgedSeconds = files.Sum(file => file.JudgedSeconds),
        Alarms = files.Sum(file => file.Alarms),
        SignalLosses = files.Sum(file => file.SignalLosses),
        IsLabelled = files.Any(file => file.IsLabelled),
        Seizures = files.Sum(file => file.Seizures),
        MissedSeizures = files.Sum(file => file.MissedSeizures),
        FalseAlarms = files.Sum(file => file.FalseAlarms),
    };
}
