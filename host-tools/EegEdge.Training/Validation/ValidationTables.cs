using EegEdge.IO;
using EegEdge.Training.Learning;
using static EegEdge.Training.FigureText;

namespace EegEdge.Training.Validation;

/// <summary>A validation as people read it, alike in the terminal and in its report. Each table fits 100 columns.</summary>
public sealed class ValidationTables(ValidationResult result)
{
    /// <summary>The trade-off has room for so many kinds of background.</summary>
    private const int MostKinds = 4;

    private static readonly string[] FigureHeadings = ["Found", "F1", "Delay", "AUC", "PI", "QV", "False alarms"];

    public string Method => result.Setup.Split switch
    {
        null => $"Model: {result.Setup.Model}. These are held-out figures only if it was not trained on these clips.",
        "subject" => "Each subject was judged by a model trained without them.",
        "source" => "Each source was judged by a model trained without it.",
        "chronological" => "Each episode was judged by a personal model trained on the earlier ones.",
        _ => "Each episode was judged by a personal model trained without it.",
    };

    public string Setup =>
        $"{Wording.List(result.Setup.Derivations)}; front end: {result.Setup.FrontEnd}; kernel: {result.Setup.Kernel}; " +
        $"classifier: {result.Setup.Classifier}; gain: {Wording.Number(result.Setup.Gain)}; " +
        $"sensitivity: {Wording.Number(result.Setup.SensitivitySteps)}.";

    public TextTable Overall => new(
        "Overall",
        $"{result.SeizuresFound} of {Wording.Count(result.Seizures, "seizure")} found, " +
        $"with {Wording.Count(result.FalseAlarms, "false alarm")} in {Hours(result.BackgroundHours)} h. " +
        $"{result.ClipsWithLeadIn} of {Wording.Count(result.Clips.Count, "clip")} had a lead-in: " +
        "up to a minute of the same person's other EEG, which is not scored. A cold start has none.",
        ["Measure", "Value", "95% interval", "From a cold start"],
        [
            Measure("Seizures found", figures => Percent(figures.PooledSensitivity), Range(PooledInterval, Percent)),
            Measure("False alarms a day", PerDay, DailyRange(result.FalseAlarms, result.BackgroundHours)),
            Measure("Median delay", figures => Seconds(figures.MedianLatencySeconds), Range(result.MedianLatencyInterval, Seconds)),
            Measure("Found, mean over subjects", figures => Percent(figures.Sensitivity), Range(result.SensitivityInterval, Percent)),
            Measure("Event F1, mean", figures => Hundredths(figures.F1), Range(result.F1Interval, Hundredths)),
            Measure("Epoch AUC, mean", figures => Thousandths(figures.EpochAuc), Range(result.EpochAucInterval, Thousandths)),
        ]);

    /// <summary>Has no rows where there is only one.</summary>
    public TextTable Sources => new(
        "By source",
        "The last two columns are from a cold start.",
        ["Source", "Found", "Delay", "False alarms", "A day", "Cold: found", "Cold: alarms"],
        [.. result.Sources.Zip(result.ColdStart.Sources).Where(_ => result.Sources.Count > 1).Select(pair => new[]
        {
            pair.First.Source,
            Found(pair.First),
            Seconds(pair.First.MedianLatencySeconds),
            FalseAlarms(pair.First),
            PerDay(pair.First),
            Found(pair.Second),
            Wording.Number(pair.Second.FalseAlarms),
        })]);

    public TextTable Background => new(
        "False alarms by kind of background",
        "A rate holds only for its kind, and is only as sure as its hours allow. Time within 30 s before or 60 s after a seizure " +
        "in the same recording is left out.",
        ["Kind", "Hours", "Clips alarmed", "False alarms", "A day", "95% interval", "Cold start"],
        [.. result.Background.Zip(result.ColdStart.Background, (kind, cold) => new[]
        {
            kind.Kind,
            Hours(kind.Hours),
            $"{kind.ClipsAlarmed} of {kind.Clips}",
            Wording.Number(kind.FalseAlarms),
            Tenths(kind.FalseAlarmsPerDay),
            DailyRange(kind.FalseAlarms, kind.Hours),
            Wording.Number(cold.FalseAlarms),
        })]);

    public TextTable Methods => new(
        "Methods side by side",
        "The LS-SVM, with its forest if it has one, drives the device's alarm. PI and QV are the papers' performance index and " +
        "quality value." + QuantisingNote,
        ["Method", .. FigureHeadings],
        [.. result.Methods.Select(method => (string[])[method.Method, .. Cells(method), Wording.Number(method.FalseAlarms)])]);

    public TextTable TradeOff
    {
        get
        {
            // The kinds that alarm most at the keenest setting, in their own order.
            int[] kinds = [.. result.TradeOff[^1].Background.Index().OrderByDescending(kind => kind.Item.FalseAlarms)
                .Take(MostKinds).Select(kind => kind.Index).Order()];
            return new(
                "Sensitivity against false alarms",
                "Each kind's column counts its false alarms. A setting chosen from this table needs new recordings to confirm it.",
                ["Setting", "Found", "Delay", "False alarms", .. kinds.Select(kind => result.Background[kind].Kind)],
                [.. result.TradeOff.Select(point => (string[])
                [
                    Wording.Number(point.SensitivitySteps),
                    $"{point.SeizuresFound} of {result.Seizures}",
                    Seconds(point.MedianLatencySeconds),
                    Wording.Number(point.Background.Sum(kind => kind.FalseAlarms)),
                    .. kinds.Select(kind => Wording.Number(point.Background[kind].FalseAlarms)),
                ])]);
        }
    }

    public IReadOnlyList<SubjectFigures> ListedSubjects { get; } =
        [.. result.Subjects.Where(subject => subject.Seizures > 0 || subject.FalseAlarms > 0)];

    public TextTable Subjects => new(
        "Subjects",
        result.Subjects.Count - ListedSubjects.Count is > 0 and int quiet
            ? $"Not listed: {Wording.Count(quiet, "subject")} with neither a seizure nor a false alarm."
            : "",
        ["Subject", .. FigureHeadings, "Found, 95%"],
        [.. ListedSubjects.Select(subject => (string[])
            [subject.Subject, .. Cells(subject), FalseAlarms(subject), Range(subject.SensitivityInterval, WholePercent)])]);

    private ConfidenceInterval? PooledInterval =>
        result.Seizures > 0 ? ConfidenceInterval.Wilson(result.SeizuresFound, result.Seizures) : null;

    private string QuantisingNote => result.Quantising is { } cost
        ? $" Quantising moves the score by {Thousandths(cost.MeanScoreError)} on average " +
          $"and {Thousandths(cost.LargestScoreError)} at most, and changes {Fixed(100 * cost.ShareOfLevelsChanged, 2)}% of the levels."
        : "";

    /// <summary>A row for each of several models that judged one manifest.</summary>
    public static TextTable Comparison(IEnumerable<ValidationResult> results) => new(
        "Models side by side",
        "These are held-out figures only for a model that was not trained on these clips.",
        ["Model", "Found", "Delay", "False alarms", "A day", "AUC", "Cold: found"],
        [.. results.Select(one => new[]
        {
            one.Setup.Model ?? "",
            Found(one),
            Seconds(one.MedianLatencySeconds),
            FalseAlarms(one),
            PerDay(one),
            Thousandths(one.EpochAuc),
            Found(one.ColdStart),
        })]);

    private static string Hours(double hours) => Fixed(hours, hours is > 0 and < 0.01 ? 3 : 2);

    private static string WholePercent(double? share) => Percent(share is { } known ? Math.Round(known, 2) : null);

    private static string Tenths(double? value) => Fixed(value, 1);

    private static string Hundredths(double? value) => Fixed(value, 2);

    private static string Thousandths(double? value) => Fixed(value, 3);

    private static string Found(Figures figures) => $"{figures.SeizuresFound} of {figures.Seizures}";

    private static string FalseAlarms(Figures figures) => $"{figures.FalseAlarms} in {Hours(figures.BackgroundHours)} h";

    private static string PerDay(Figures figures) => Tenths(figures.FalseAlarmsPerDay);

    private static string DailyRange(int alarms, double hours) =>
        Range(hours > 0 ? ConfidenceInterval.Poisson(alarms, hours / TimeSpan.HoursPerDay) : null, Tenths);

    private static string[] Cells(Figures figures) =>
    [
        Found(figures),
        Hundredths(figures.F1),
        Seconds(figures.MedianLatencySeconds),
        Thousandths(figures.EpochAuc),
        WholePercent(figures.PerformanceIndex),
        Tenths(figures.QualityValue),
    ];

    private string[] Measure(string name, Func<Figures, string> value, string interval) =>
        [name, value(result), interval, value(result.ColdStart)];
}
