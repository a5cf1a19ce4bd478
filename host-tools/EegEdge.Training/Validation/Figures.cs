using EegEdge.Core;
using EegEdge.Training.Learning;
using EegEdge.Training.Scoring;
using MathNet.Numerics.Statistics;

namespace EegEdge.Training.Validation;

/// <summary>
/// How one detector did on some clips. Counts and the delay are pooled. The other measures are worked out within a subject and
/// then averaged over the subjects who have them. What cannot be measured is null.
/// </summary>
public record Figures
{
    /// <summary>Resampling fewer subjects than this gives an interval that is far too narrow.</summary>
    private const int FewestToResample = 5;

    internal Figures(IEnumerable<DetectorTrack> tracks)
    {
        DetectorTrack[] all = [.. tracks];
        Patient[] patients = [.. all.GroupBy(track => track.Clip.Subject).Select(Patient.Of).Where(patient => patient.Seizures > 0)];
        Seizures = patients.Sum(patient => patient.Seizures);
        SeizuresFound = patients.Sum(patient => patient.Delays.Length);
        (Sensitivity, SensitivityInterval) = MeanOver(patients, patient => (double)patient.Delays.Length / patient.Seizures);
        if (Sensitivity is { } mean && SensitivityInterval is null)
        {
            // Kish's effective count: a mean over subjects is only as sure as those with the fewest seizures allow.
            double trials = patients.Length / patients.Average(patient => 1.0 / patient.Seizures);
            SensitivityInterval = ConfidenceInterval.Wilson(mean * trials, trials);
        }

        (F1, F1Interval) = MeanOver(patients, patient => patient.Events.F1);
        (EpochAuc, EpochAucInterval) = MeanOver(patients, patient => patient.Auc);
        double[][] delays = [.. patients.Select(patient => patient.Delays).Where(found => found.Length > 0)];
        MedianLatencySeconds = delays.Length > 0 ? PooledMedian(delays) : null;
        MedianLatencyInterval = delays.Length >= FewestToResample ? ConfidenceInterval.Bootstrap(delays, PooledMedian) : null;
        PerformanceIndex = patients.Average(patient => patient.Paper?.PerformanceIndex);
        QualityValue = patients.Average(patient => patient.Paper?.QualityValue);
        Background = [.. all.Where(track => track.Clip.HasBackground).GroupBy(track => track.Clip.Kind).Select(BackgroundFigures.Of)];
    }

    /// <summary>As labelled: unlike in <see cref="F1"/>, close seizures are not merged nor long ones split.</summary>
    public int Seizures { get; }

    public int SeizuresFound { get; }

    /// <summary>Of all the seizures together.</summary>
    public double? PooledSensitivity => Seizures > 0 ? (double)SeizuresFound / Seizures : null;

    /// <summary>Of every kind of background together.</summary>
    public int FalseAlarms => Background.Sum(kind => kind.FalseAlarms);

    public double BackgroundHours => Background.Sum(kind => kind.Hours);

    public double? FalseAlarmsPerDay => BackgroundHours > 0 ? FalseAlarms * TimeSpan.HoursPerDay / BackgroundHours : null;

    /// <summary>A mean over subjects, so that one person's many seizures do not decide it.</summary>
    public double? Sensitivity { get; }

    /// <summary>A bootstrap over subjects, or Wilson's interval over seizures where the subjects are few or all agree.</summary>
    public ConfidenceInterval? SensitivityInterval { get; }

    /// <summary>By SzCORE's event rules.</summary>
    public double? F1 { get; }

    public ConfidenceInterval? F1Interval { get; }

    /// <summary>Over all the seizures found.</summary>
    public double? MedianLatencySeconds { get; }

    public ConfidenceInterval? MedianLatencyInterval { get; }

    public double? EpochAuc { get; }

    public ConfidenceInterval? EpochAucInterval { get; }

    /// <summary>The papers' PI, with High and VeryHigh epochs counted as seizure.</summary>
    public double? PerformanceIndex { get; }

    /// <summary>The papers' QV.</summary>
    public double? QualityValue { get; }

    public IReadOnlyList<BackgroundFigures> Background { get; }

    private static double PooledMedian(IEnumerable<double[]> delays) => delays.SelectMany(found => found).Median();

    private static (double? Mean, ConfidenceInterval? Interval) MeanOver(Patient[] patients, Func<Patient, double?> measure)
    {
        double[] values = [.. patients.Select(measure).OfType<double>()];
        bool showsSpread = values.Length >= FewestToResample && values.Distinct().Count() > 1;
        var interval = showsSpread ? ConfidenceInterval.Bootstrap(values, Enumerable.Average) : null;
        return (values.Length > 0 ? values.Average() : null, interval);
    }

    private sealed record Patient(int Seizures, double[] Delays, EventCounts Events, double? Auc, PaperMeasures? Paper)
    {
        public static Patient Of(IEnumerable<DetectorTrack> tracks)
        {
            Verdict[] verdicts = [.. tracks.SelectMany(track => track.Verdicts)];
            bool[] truth = Array.ConvertAll(verdicts, verdict => verdict.IsSeizure);
            var decisions = ConfusionMatrix.Of(truth, verdicts.Select(verdict => verdict.Level >= RiskLevel.High));
            return new(
                tracks.Sum(track => track.Clip.Seizures.Length),
                [.. tracks.SelectMany(track => track.Delays)],
                tracks.Aggregate(default(EventCounts), (sum, track) => sum + track.Events),
                Roc.Auc(truth, verdicts.Select(verdict => (double)verdict.Score)),
                verdicts.Length > 0 ? PaperMeasures.Of(decisions) : null);
        }
    }
}
