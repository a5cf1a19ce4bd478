namespace EegEdge.Training.Learning;

/// <summary>
/// The measures of Harikumar and Vijayakumar (2014), from the shares of decisions that agree with the reference (PC),
/// fall below it (MC) and lie above it (FA). The papers work these out for each patient and then average.
/// </summary>
public readonly record struct PaperMeasures(double PerfectClassification, double MissedClassification, double FalseAlarm)
{
    private const double EpochSeconds = 2;
    private const double MissedSeconds = 6;

    /// <summary>PI. Like the other ratios, it is null when its divisor is zero.</summary>
    public double? PerformanceIndex => Ratio(PerfectClassification - MissedClassification - FalseAlarm, PerfectClassification);

    /// <summary>What the papers call sensitivity. It falls with false alarms, unlike the usual one.</summary>
    public double? PaperSensitivity => Ratio(PerfectClassification, PerfectClassification + FalseAlarm);

    /// <summary>What the papers call specificity. It falls with misses, unlike the usual one.</summary>
    public double? PaperSpecificity => Ratio(PerfectClassification, PerfectClassification + MissedClassification);

    public double? RelativeRisk => Ratio(PaperSensitivity, PaperSpecificity);

    public double WeightedDelaySeconds => (EpochSeconds * PerfectClassification) + (MissedSeconds * MissedClassification);

    /// <summary>QV, which is 25 for a perfect classifier.</summary>
    public double? QualityValue =>
        Ratio(10, (FalseAlarm + 0.2) * ((WeightedDelaySeconds * PerfectClassification) + (MissedSeconds * MissedClassification)));

    /// <summary>With two classes, a missed seizure is too low and a false positive too high.</summary>
    public static PaperMeasures Of(ConfusionMatrix decisions)
    {
        double total = Math.Max(1, decisions.Total);
        return new PaperMeasures(
            (decisions.TruePositives + decisions.TrueNegatives) / total,
            decisions.FalseNegatives / total,
            decisions.FalsePositives / total);
    }

    /// <summary>Distinct code words over all code words: the lower, the steadier.</summary>
    public static double? Rhythmicity<TWord>(IReadOnlyCollection<TWord> words) => Ratio(words.Distinct().Count(), words.Count);

    private static double? Ratio(double? dividend, double? divisor) => divisor == 0 ? null : dividend / divisor;
}
