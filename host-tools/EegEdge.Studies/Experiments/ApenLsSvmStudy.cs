using EegEdge.Studies.Classifiers;
using EegEdge.Studies.Data;
using EegEdge.Studies.Features;
using EegEdge.Training;
using EegEdge.Training.Learning;
using static EegEdge.Studies.StudyTable;

namespace EegEdge.Studies.Experiments;

/// <summary>One classifier on one case. The paper's accuracy is given where it ran the same, which is only on a 60/40 split.</summary>
internal sealed record ApenLsSvmRow(
    string Case,
    string Kernel,
    int M,
    string Bands,
    string Validation,
    string Tolerance,
    double? Accuracy,
    double? Sensitivity,
    double? Specificity,
    double? PublishedAccuracy);

/// <summary>Zuhair and Thomas (2017): approximate entropy of wavelet bands and an LS-SVM, on the Bonn sets.</summary>
public static class ApenLsSvmStudy
{
    public const string AllBands = "all";
    public const string TenFold = "10-fold";

    private const string Holdout = "60/40";

    public static readonly string[] Cases = ["A-E", "B-E", "C-E", "D-E", "ACD-E", "ABCD-E"];

    private static readonly int[] RunLengths = [2, 3];
    private static readonly string[] Validations = [TenFold, Holdout];
    private static readonly string[] BandChoices = [AllBands, "D1", "D2", "D3", "D4", "D5", "A5"];

    private static readonly OrderedDictionary<string, Kernel[]> Kernels = new()
    {
        ["linear"] = [new LinearKernel()],
        ["polynomial"] = [new PolynomialKernel(2), new PolynomialKernel(3)],
        ["rbf"] = [new RbfKernel(0.1), new RbfKernel(1), new RbfKernel(10)],
    };

    public static StudyReport Run(string path, IEnumerable<ToleranceBasis> tolerances, StudyRun run)
    {
        var data = BonnData.Load(path, BonnData.AllSets, run.Warn);
        var trials = (
            from tolerance in tolerances
            from m in RunLengths
            let entropies = Measure(data, m, tolerance, run)
            from bands in BandChoices
            from kernel in Kernels.Keys
            from validation in Validations
            from name in Cases
            select (entropies, name, kernel, bands, validation)).ToArray();

        var rows = run.Map("Tuning and testing", trials, t => Evaluate(t.entropies, t.name, t.kernel, t.bands, t.validation, run.Seed));
        var combined = rows.ToLookup(row => row.Bands == AllBands);
        return new StudyReport(
            rows,
            Tabulate("Accuracy (%) from each band alone", combined[false]),
            Tabulate("Accuracy (%) from all six bands", combined[true]));
    }

    internal static Entropies Measure(BonnData data, int m, ToleranceBasis tolerance, StudyRun run)
    {
        run.Progress($"Approximate entropy, m = {m}, tolerance from the {FigureText.Name(tolerance)}");
        var features = new EntropyFeatures(m, tolerance, BonnData.AllSets.SelectMany(set => data[set]));
        var ofSet = BonnData.AllSets.ToDictionary(set => set, set => Array.ConvertAll(data[set], features.Of));
        return new Entropies(m, tolerance, [.. features.Names], ofSet);
    }

    internal static ApenLsSvmRow Evaluate(Entropies entropies, string name, string kernel, string bands, string validation, int seed)
    {
        int band = Array.IndexOf(entropies.Bands, bands);
        var members = name.Where(char.IsLetter).SelectMany(set => entropies.OfSet[set], (set, values) => (set, values)).ToArray();
        double[][] samples = Array.ConvertAll(members, member => bands == AllBands ? member.values : [member.values[band]]);
        bool[] labels = Array.ConvertAll(members, member => member.set == BonnData.SeizureSet);
        Fold[] folds = validation == TenFold ? Folds.Stratified(labels, 10, seed) : [Folds.Holdout(labels, 0.6, 0.4, seed)];

        var result = CrossValidation.Run(samples, labels, folds, FeatureScaling.ToUnitRange, (train, truth) =>
        {
            var machine = LsSvmTuning.FitBest(train, truth, Kernels[kernel]);
            return sample => machine.Score(sample);
        }).Confusion;
        double? paper = validation == Holdout ? ApenPaperFigures.Accuracy(kernel, entropies.M, bands, Array.IndexOf(Cases, name)) : null;
        return new ApenLsSvmRow(
            name, kernel, entropies.M, bands, validation, FigureText.Name(entropies.Tolerance),
            result.Accuracy, result.Sensitivity, result.Specificity, paper);
    }

    private static StudyTable Tabulate(string title, IEnumerable<ApenLsSvmRow> rows) =>
        new(title, ["Tolerance", "m", "Bands", "Kernel", "Validation", .. Cases, "Mean"], rows.Chunk(Cases.Length).SelectMany(Lines));

    private static IEnumerable<string[]> Lines(ApenLsSvmRow[] cases)
    {
        var first = cases[0];
        string[] Line(string validation, Func<ApenLsSvmRow, double?> figure) =>
        [
            first.Tolerance, Number(first.M), first.Bands, first.Kernel, validation,
            .. cases.Select(figure).Select(Percent), Percent(cases.Average(figure)),
        ];

        yield return Line(first.Validation, row => row.Accuracy);
        if (first.PublishedAccuracy is not null)
        {
            yield return Line($"paper, {Holdout}", row => row.PublishedAccuracy);
        }
    }

    /// <summary>The approximate entropy of each band of each segment of each set.</summary>
    internal sealed record Entropies(int M, ToleranceBasis Tolerance, string[] Bands, Dictionary<char, double[][]> OfSet);
}
