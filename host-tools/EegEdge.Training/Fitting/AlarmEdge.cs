using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Core.Models;

namespace EegEdge.Training.Fitting;

/// <summary>A passage with a classifier's scores, which are null where the device would not judge.</summary>
internal sealed record ScoredPassage(Passage Passage, int?[] Scores)
{
    public static ScoredPassage Of(Passage passage, Func<short[], int> score) =>
        new(passage, Array.ConvertAll(passage.Epochs, inputs => inputs is null ? (int?)null : score(inputs)));

    /// <summary>By the device's own rule.</summary>
    public bool RaisesAlarm(AlarmSettings settings)
    {
        var rule = new AlarmRule(settings);
        var report = new EpochReport(channels: 0);
        foreach (int? score in Scores)
        {
            if (score is null)
            {
                rule.Skip(report);
                continue;
            }

            rule.Judge(score.Value, report);
            if (report.IsAlarm)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Places the edge at which High begins, from background that the classifier was fitted without.</summary>
internal static class AlarmEdge
{
    /// <summary>Its place among a model's edges.</summary>
    public const int High = RiskLevel.High - RiskLevel.Low;

    private const int Highest = 6 * Scorer.One;
    private const int Resolution = 20;

    /// <summary>A patient's passage shorter than this is taken to be from around a seizure, and not from ordinary life.</summary>
    private const int LongPassageEpochs = 120;

    /// <summary>Where Low, Medium, High and VeryHigh begin, from the start of High.</summary>
    private static readonly int[] Bands = [-2 * Scorer.One, -Scorer.One, 0, Scorer.One];

    /// <summary>Alarms are averaged over edges this near, so that the place does not hang on one or two passages.</summary>
    private static readonly int[] Nudges = [-300, -150, 0, 150, 300];

    /// <summary>The lowest edge that keeps the alarms within their limits, both around seizures and in ordinary life.</summary>
    public static AlarmSettings Fit(IEnumerable<ScoredPassage> background, IReadOnlySet<string> patients, Tuning tuning)
    {
        var isAroundSeizure = background.ToLookup(
            scored => patients.Contains(scored.Passage.Clip.Subject) && scored.Scores.Length < LongPassageEpochs);
        ScoredPassage[] aroundSeizures = [.. isAroundSeizure[true]], ordinary = [.. isAroundSeizure[false]];
        double hours = ordinary.Sum(scored => scored.Passage.Judged.Length) * (double)Timing.EpochSeconds / TimeSpan.SecondsPerHour;

        double Alarms(ScoredPassage[] passages, int edge) =>
            Nudges.Select(nudge => At(edge + nudge, tuning)).Average(settings => passages.Count(scored => scored.RaisesAlarm(settings)));
        bool IsQuietEnough(int edge) =>
            Alarms(aroundSeizures, edge) <= tuning.AlarmedShare * aroundSeizures.Length
            && Alarms(ordinary, edge) <= tuning.AlarmsPerHour * hours;
        return At(Lowest((int)(tuning.LowestAlarm * Scorer.One), Highest, IsQuietEnough), tuning);
    }

    public static AlarmSettings At(int high, Tuning tuning) => new(
        tuning.MeanEpochs, Array.ConvertAll(Bands, band => high + band), tuning.AlarmEpochs, (int)(tuning.LargestDiscount * Scorer.One));

    /// <summary>The lowest score within the limits that passes, by bisection; the highest if none does.</summary>
    public static int Lowest(int least, int most, Func<int, bool> passes)
    {
        int low = least / Resolution, high = most / Resolution;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            (low, high) = passes(middle * Resolution) ? (low, middle) : (middle + 1, high);
        }

        return low * Resolution;
    }
}
