using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Studies.Classifiers;
using EegEdge.Studies.Data;
using EegEdge.Studies.Features;
using EegEdge.Training;
using EegEdge.Training.Learning;
using static EegEdge.Studies.StudyTable;

namespace EegEdge.Studies.Experiments;

/// <summary>One person's classifier or, where the subject is "mean", the means of the shares and the sums of the counts.</summary>
internal sealed record SubbandKnnRow(
    string Method,
    string Validation,
    int K,
    string Subject,
    int TruePositives,
    int FalsePositives,
    int FalseNegatives,
    int TrueNegatives,
    double? Accuracy,
    double? Sensitivity,
    double? Specificity,
    double? Auc,
    double? PublishedAccuracy = null,
    double? PublishedAuc = null);

/// <summary>What is done to each feature before it is standardised.</summary>
public enum Compression
{
    /// <summary>The inverse hyperbolic sine: a logarithm that takes zero and either sign. Power spans several decades.</summary>
    Log,

    None,
}

/// <summary>Bergil and Yıldız (2016): wavelet bands against empirical modes, with one k-NN a person.</summary>
public static class SubbandKnnStudy
{
    public const string Mean = "mean";

    private const string Shuffled = "shuffled";
    private const string BySeizure = "by-seizure";

    private static readonly string[] PaperChannels = ["P3-O1"];
    private static readonly string[] Validations = [Shuffled, BySeizure];
    private static readonly Decomposition[] Methods = Enum.GetValues<Decomposition>();

    /// <summary>The means of the paper's Tables 6 to 8. It does not say that it kept a seizure's windows together.</summary>
    private static readonly Dictionary<(string Method, string Validation), (double? Accuracy, double? Auc)> Published = new()
    {
        [(FigureText.Name(Decomposition.Wavelet), Shuffled)] = (0.972, 0.975),
        [(FigureText.Name(Decomposition.Emd), Shuffled)] = (0.959, 0.959),
    };

    public static StudyReport Run(
        string manifest, string[]? channels, RecordingOptions options, int k, Compression compression, StudyRun run)
    {
        var source = new LabelledWindows(
            manifest, channels ?? PaperChannels, options, SubbandFeatures.WindowSeconds, SubbandFeatures.HighestHertz);
        var people = source.Measure(window => Measure(window, compression), run).GroupBy(window => window.Subject).ToLookup(HasBothClasses);
        if (!people[true].Any())
        {
            throw new InvalidDataException(
                $"No subject in {manifest} has two windows each of seizure and background; list both for one person.");
        }

        if (people[false].Any())
        {
            run.Warn($"No seizure or no background, so left out: {Wording.List(people[false].Select(person => person.Key), most: 6)}.");
        }

        var trials = (
            from method in Methods
            from validation in Validations
            from person in people[true]
            where validation == Shuffled || person.Where(window => window.IsSeizure).DistinctBy(window => window.Episode).Count() > 1
            select (method, validation, windows: person.ToArray())).ToArray();
        var rows = run.Map("Classifying", trials, trial => Evaluate(trial.windows, trial.method, trial.validation, k, run.Seed));
        SubbandKnnRow[] means = [.. rows.GroupBy(row => (row.Method, row.Validation)).Select(group => Average([.. group]))];
        return new StudyReport([.. rows, .. means], Tabulate("Each subject", rows), Tabulate("Means over subjects", means));
    }

    private static double[][] Measure(Window window, Compression compression) => Array.ConvertAll(Methods, method => window.Signals
        .SelectMany(new SubbandFeatures(method, window.Rate).Of)
        .Select(feature => compression == Compression.Log ? Math.Asinh(feature) : feature)
        .ToArray());

    private static bool HasBothClasses(IEnumerable<Labelled<double[][]>> windows) =>
        windows.CountBy(window => window.IsSeizure).Count(label => label.Value > 1) == 2;

    private static SubbandKnnRow Evaluate(Labelled<double[][]>[] windows, Decomposition method, string validation, int k, int seed)
    {
        double[][] samples = Array.ConvertAll(windows, window => window.Value[(int)method]);
        bool[] labels = Array.ConvertAll(windows, window => window.IsSeizure);
        var folds = validation == Shuffled
            ? Folds.Stratified(labels, 10, seed)
            : Folds.LeaveOneGroupOut(Array.ConvertAll(windows, window => window.Episode));

        var result = CrossValidation.Run(
            samples, labels, folds, FeatureScaling.ToUnitVariance, (train, truth) => new NearestNeighbours(train, truth, k).Score);
        var matrix = result.Confusion;
        return new SubbandKnnRow(
            FigureText.Name(method), validation, k, windows[0].Subject,
            matrix.TruePositives, matrix.FalsePositives, matrix.FalseNegatives, matrix.TrueNegatives,
            matrix.Accuracy, matrix.Sensitivity, matrix.Specificity, result.Auc);
    }

    private static SubbandKnnRow Average(SubbandKnnRow[] people)
    {
        var first = people[0];
        var published = Published.GetValueOrDefault((first.Method, first.Validation));
        return first with
        {
            Subject = Mean,
            TruePositives = people.Sum(row => row.TruePositives),
            FalsePositives = people.Sum(row => row.FalsePositives),
            FalseNegatives = people.Sum(row => row.FalseNegatives),
            TrueNegatives = people.Sum(row => row.TrueNegatives),
            Accuracy = people.Average(row => row.Accuracy),
            Sensitivity = people.Average(row => row.Sensitivity),
            Specificity = people.Average(row => row.Specificity),
            Auc = people.Average(row => row.Auc),
            PublishedAccuracy = published.Accuracy,
            PublishedAuc = published.Auc,
        };
    }

    private static StudyTable Tabulate(string title, SubbandKnnRow[] rows) => new(
        $"{title}, k = {rows[0].K} (windows, and %)",
        ["Method", "Validation", "Subject", "TP", "FP", "FN", "TN", "Sensitivity", "Specificity", "Accuracy (paper)", "AUC (paper)"],
        rows.Select(row => new[]
        {
            row.Method, row.Validation, row.Subject,
            Number(row.TruePositives), Number(row.FalsePositives), Number(row.FalseNegatives), Number(row.TrueNegatives),
            Percent(row.Sensitivity), Percent(row.Specificity),
            Beside(row.Accuracy, row.PublishedAccuracy, Percent), Beside(row.Auc, row.PublishedAuc, auc => Number(auc, decimals: 3)),
        }));
}
