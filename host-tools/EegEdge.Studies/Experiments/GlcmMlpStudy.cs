using EegEdge.Studies.Classifiers;
using EegEdge.Studies.Data;
using EegEdge.Studies.Features;
using EegEdge.Training;
using EegEdge.Training.Learning;
using static EegEdge.Studies.StudyTable;

namespace EegEdge.Studies.Experiments;

/// <summary>One form of the features, as means over the splits. The paper's accuracy is from one split.</summary>
internal sealed record GlcmMlpRow(
    string Form,
    int Splits,
    int TrainingSegments,
    int TestSegments,
    double? Accuracy,
    double? LowestAccuracy,
    double? HighestAccuracy,
    double? Sensitivity,
    double? Specificity,
    int SplitsReachingPublished,
    double? PublishedAccuracy);

/// <summary>Suguna Nanthini and Santhi: co-occurrence features and a back-propagation network, Bonn set A against set E.</summary>
public static class GlcmMlpStudy
{
    private const int HiddenUnits = 20;
    private const double TrainingPerClass = 25;
    private const double TestPerClass = 10;

    // The paper's Table 4, with the seizure as the positive class.
    private static readonly ConfusionMatrix Paper = new(TruePositives: 7, FalsePositives: 0, FalseNegatives: 3, TrueNegatives: 10);

    public static StudyReport Run(string path, int splits, StudyRun run)
    {
        var data = BonnData.Load(path, "AE", run.Warn);
        int perClass = Math.Min(data['A'].Length, data['E'].Length);
        double[][] segments = [.. data['A'][..perClass], .. data['E'][..perClass]];
        bool[] labels = [.. segments.Select((_, index) => index >= perClass)];

        // A set with too few segments for 25 and 10 is divided in that proportion.
        double pool = Math.Max(perClass, TrainingPerClass + TestPerClass);
        var seeds = new Random(run.Seed);
        (Fold Fold, int Seed)[] trials =
        [
            .. Enumerable.Range(0, splits)
                .Select(_ => (Folds.Holdout(labels, TrainingPerClass / pool, TestPerClass / pool, seeds.Next()), seeds.Next())),
        ];

        var rows = Array.ConvertAll(Enum.GetValues<GreyScale>(), form =>
        {
            double[][] samples = Array.ConvertAll(segments, new TextureFeatures(form).Of);
            var results = run.Map(
                $"Training on the {FigureText.Name(form)} form", trials, trial => Evaluate(samples, labels, trial.Fold, trial.Seed));
            return Summarise(form, trials[0].Fold, results);
        });
        return new StudyReport(rows, Tabulate(rows));
    }

    private static ConfusionMatrix Evaluate(double[][] samples, bool[] labels, Fold fold, int seed) =>
        CrossValidation.Run(samples, labels, [fold], FeatureScaling.ToUnitVariance, (train, truth) =>
        {
            var network = new BackPropagationNetwork(train[0].Length, HiddenUnits, seed);
            network.Train(train, truth);
            return sample => network.Output(sample) - 0.5;
        }).Confusion;

    private static GlcmMlpRow Summarise(GreyScale form, Fold fold, ConfusionMatrix[] results)
    {
        var total = results.Aggregate((sum, result) => sum + result);
        return new GlcmMlpRow(
            FigureText.Name(form),
            results.Length,
            fold.Train.Length,
            fold.Test.Length,
            total.Accuracy,
            results.Min(result => result.Accuracy),
            results.Max(result => result.Accuracy),
            total.Sensitivity,
            total.Specificity,
            results.Count(result => result.Accuracy >= Paper.Accuracy),
            form == GreyScale.Paper ? Paper.Accuracy : null);
    }

    private static StudyTable Tabulate(GlcmMlpRow[] rows) => new(
        $"Set A against set E (%), {rows[0].TrainingSegments} segments to train and {rows[0].TestSegments} to test",
        ["Grey levels", "Splits", "Accuracy", "Lowest", "Highest", "Sensitivity", "Specificity", "Splits as good as the paper"],
        [
            .. rows.Select(row => new[]
            {
                $"{row.Form} form", Number(row.Splits), Percent(row.Accuracy), Percent(row.LowestAccuracy), Percent(row.HighestAccuracy),
                Percent(row.Sensitivity), Percent(row.Specificity), Number(row.SplitsReachingPublished),
            }),
            ["as published", "1", Percent(Paper.Accuracy), "-", "-", Percent(Paper.Sensitivity), Percent(Paper.Specificity), "-"],
        ]);
}
