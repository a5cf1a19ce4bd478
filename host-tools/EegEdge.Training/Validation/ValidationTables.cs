using EegEdge.IO;
using static EegEdge.Training.Display;

namespace EegEdge.Training.Validation;

/// <summary>A validation as people read it, alike in the terminal and in its report.</summary>
internal sealed class ValidationTables(ValidationResult result)
{
    private static readonly string[] FigureHeadings = ["Seizures found", "Sensitivity", "F1", "Median delay", "Epoch AUC", "PI", "QV"];

    public string Method => result.Setup.Split switch
    {
        null => $"Model: {result.Setup.Model}. These are held-out figures only if it was not trained on these clips.",
        "subject" => "Each subject was judged by a model trained without them.",
        _ => "Each episode was judged by a personal model trained without it.",
    };

    public string Setup =>
        $"{Wording.List(result.Setup.Derivations)}; front end: {result.Setup.FrontEnd}; kernel: {result.Setup.Kernel}; " +
        $"gain: {Wording.Number(result.Setup.Gain)}; --sensitivity {Wording.Number(result.Setup.SensitivitySteps)}.";

    public TextTable Overall => new(
        "Overall",
        $"{result.SeizuresFound} of {Wording.Count(result.Seizures, "seizure")} found. " +
        "The delay is a median over those; the rest are means over subjects with seizures.",
        ["Measure", "Value", "95% interval"],
        [
            ["Sensitivity", Percent(result.Sensitivity), Range(result.SensitivityInterval, Percent)],
            ["Median delay", Seconds(result.MedianLatencySeconds), Range(result.MedianLatencyInterval, Seconds)],
            ["Event F1", Hundredths(result.F1), Range(result.F1Interval, Hundredths)],
            ["Epoch AUC", Thousandths(result.EpochAuc), Range(result.EpochAucInterval, Thousandths)],
        ]);

    public TextTable Background => new(
        "False alarms by kind of background",
        "The share of clips is a mean over subjects. A rate holds only for its kind, and is only as sure as its hours allow.",
        ["Kind", "Hours", "Clips alarmed", "Share", "False alarms", "An hour", "95% interval"],
        [.. result.Background.Select(kind => new[]
        {
            kind.Kind,
            Hours(kind.Hours),
            $"{kind.ClipsAlarmed} of {kind.Clips}",
            Percent(kind.ShareAlarmed),
            Wording.Number(kind.FalseAlarms),
            Hundredths(kind.FalseAlarmsPerHour),
            Range(kind.FalseAlarmsPerHourInterval, Hundredths),
        })]);

    public TextTable Methods => new(
        "Methods side by side",
        "The LS-SVM drives the device's alarm. PI and QV are the papers' performance index and quality value." + QuantisingNote,
        ["Method", .. FigureHeadings, "False alarms"],
        [.. result.Methods.Select(method => Row(method.Method, method))]);

    public TextTable TradeOff => new(
        "Sensitivity against false alarms",
        "Each kind's column counts its false alarms. A setting chosen from this table needs new recordings to confirm it.",
        ["--sensitivity", "Seizures found", "Sensitivity", "Median delay", .. result.Background.Select(kind => kind.Kind)],
        [.. result.TradeOff.Select(point => (string[])
        [
            Wording.Number(point.SensitivitySteps),
            $"{point.SeizuresFound} of {result.Seizures}",
            Percent(point.Sensitivity),
            Seconds(point.MedianLatencySeconds),
            .. point.Background.Select(kind => Wording.Number(kind.FalseAlarms)),
        ])]);

    public IReadOnlyList<SubjectFigures> ListedSubjects { get; } =
        [.. result.Subjects.Where(subject => subject.Seizures > 0 || subject.Background.Any(kind => kind.FalseAlarms > 0))];

    public TextTable Subjects => new(
        "Subjects",
        result.Subjects.Count - ListedSubjects.Count is > 0 and int quiet
            ? $"Not listed: {Wording.Count(quiet, "subject")} with neither a seizure nor a false alarm."
            : "",
        ["Subject", .. FigureHeadings, "False alarms", "Sensitivity, 95% interval"],
        [.. ListedSubjects.Select(subject => (string[])[.. Row(subject.Subject, subject), Range(subject.SensitivityInterval, Percent)])]);

    private string QuantisingNote => result.Quantising is { } cost
        ? $" Quantising moves the score by {Thousandths(cost.MeanScoreError)} on average " +
          $"and {Thousandths(cost.LargestScoreError)} at most, and changes {Fixed(100 * cost.ShareOfLevelsChanged, 2)}% of the levels."
        : "";

    private static string Hours(double hours) => Fixed(hours, hours is > 0 and < 0.01 ? 3 : 2);

    private static string Hundredths(double? value) => Fixed(value, 2);

    private static string Thousandths(double? value) => Fixed(value, 3);

    private static string[] Row(string name, Figures figures) =>
    [
        name,
        $"{figures.SeizuresFound} of {figures.Seizures}",
        Percent(figures.Sensitivity),
        Hundredths(figures.F1),
        Seconds(figures.MedianLatencySeconds),
        Thousandths(figures.EpochAuc),
        Percent(figures.PerformanceIndex),
        Fixed(figures.QualityValue, 1),
        $"{figures.Background.Sum(kind => kind.FalseAlarms)} in {Hours(figures.Background.Sum(kind => kind.Hours))} h",
    ];
}
