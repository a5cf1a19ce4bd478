using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Studies.Data;
using EegEdge.Studies.RiskLevels;
using EegEdge.Training.Learning;
using static EegEdge.Studies.StudyTable;

namespace EegEdge.Studies.Experiments;

/// <summary>One front end and classifier, as means over subjects. The papers' sensitivity and specificity are their own ratios.</summary>
internal sealed record RiskLevelRow(
    string FrontEnd,
    string Variant,
    string Classifier,
    double Pc,
    double Mc,
    double Fa,
    double? Pi,
    double? Sensitivity,
    double? Specificity,
    double? PaperSensitivity,
    double? PaperSpecificity,
    double? RelativeRisk,
    double WeightedDelaySeconds,
    double? Qv,
    double? Rhythmicity,
    double? PublishedPi,
    double? PublishedQv);

/// <summary>Harikumar and Vijayakumar (2014), and Prabhakar and Rajaguru: the code converter, alone and with a post-classifier.</summary>
public static class RiskLevelStudy
{
    private const int ScaleFolds = 5;

    /// <summary>The longitudinal bipolar montage without its midline.</summary>
    private static readonly string[] SixteenChannels =
    [
        "FP1-F7", "F7-T7", "T7-P7", "P7-O1", "FP1-F3", "F3-C3", "C3-P3", "P3-O1",
        "FP2-F4", "F4-C4", "C4-P4", "P4-O2", "FP2-F8", "F8-T8", "T8-P8", "P8-O2",
    ];

    /// <summary>Each gives the fitness values that it judges a block by: one for every word, or one for them all.</summary>
    private static readonly (string Name, Func<CodeWord[], double[]> Judge)[] Classifiers =
    [
        ("code-converter", block => Array.ConvertAll(block, word => word.Fitness)),
        ("svd", block => [PostClassifiers.Svd(block)]),
        ("em", block => [PostClassifiers.Em(block)]),
        ("mem", block => [PostClassifiers.Mem(block)]),
        ("pca", block => [PostClassifiers.Pca(block)]),
    ];

    public static StudyReport Run(string manifest, string[]? channels, RecordingOptions options, StudyRun run)
    {
        var source = new LabelledWindows(manifest, channels ?? SixteenChannels, options, BlockFeatures.Seconds, BlockFeatures.HighestHertz);
        var blocks = source.Measure(BlockFeatures.Of, run);
        var folds = Split(blocks, manifest, run.Seed);
        RiskLevelRow[] rows =
        [
            .. run.Map("Classifying", [.. RiskFrontEnd.All.Index()], frontEnd =>
            {
                var words = Encode(Array.ConvertAll(blocks, block => block.With(block.Value[frontEnd.Index])), folds);
                return Classifiers.Select((_, classifier) => Evaluate(frontEnd.Item, classifier, words)).ToArray();
            }).SelectMany(rowsOfFrontEnd => rowsOfFrontEnd),
        ];
        return new StudyReport(rows, Tabulate(rows, blocks.Length, blocks.DistinctBy(block => block.Subject).Count()));
    }

    /// <summary>By subject, or by episode where only one person has seizures.</summary>
    private static Fold[] Split(Labelled<float[][]>[] blocks, string manifest, int seed)
    {
        bool bySubject = blocks.Where(block => block.IsSeizure).DistinctBy(block => block.Subject).Count() > 1;
        var folds = Folds.Grouped(Array.ConvertAll(blocks, block => (block.Subject, bySubject ? "" : block.Episode)), ScaleFolds, seed);
        return folds.Length > 1
            ? folds
            : throw new InvalidDataException($"{manifest} has only one episode, which leaves nothing to fit the scales on; list a second.");
    }

    /// <summary>No block is coded with scales that it helped to fit.</summary>
    private static Labelled<CodeWord[]>[] Encode(Labelled<float[]>[] blocks, Fold[] folds) =>
    [
        .. from fold in folds
           let scales = FeatureScales.Fit(blocks.At(fold.Train))
           from block in blocks.At(fold.Test)
           select block.With(BlockFeatures.Encode(block.Value, scales)),
    ];

    private static RiskLevelRow Evaluate(RiskFrontEnd frontEnd, int classifier, Labelled<CodeWord[]>[] blocks)
    {
        var people = blocks.GroupBy(block => block.Subject).Select(person => Judge([.. person], Classifiers[classifier].Judge)).ToArray();
        var measures = Array.ConvertAll(people, person => PaperMeasures.Of(person.Decisions));
        var published = RiskPaperFigures.Of(frontEnd.Name, frontEnd.Variant, classifier);
        return new RiskLevelRow(
            frontEnd.Name,
            frontEnd.Variant,
            Classifiers[classifier].Name,
            measures.Average(person => person.PerfectClassification),
            measures.Average(person => person.MissedClassification),
            measures.Average(person => person.FalseAlarm),
            measures.Average(person => person.PerformanceIndex),
            people.Average(person => person.Decisions.Sensitivity),
            people.Average(person => person.Decisions.Specificity),
            measures.Average(person => person.PaperSensitivity),
            measures.Average(person => person.PaperSpecificity),
            measures.Average(person => person.RelativeRisk),
            measures.Average(person => person.WeightedDelaySeconds),
            measures.Average(person => person.QualityValue),
            people.Average(person => person.Rhythmicity),
            published.Pi,
            published.Qv);
    }

    private static (ConfusionMatrix Decisions, double? Rhythmicity) Judge(Labelled<CodeWord[]>[] blocks, Func<CodeWord[], double[]> judge)
    {
        ConfusionMatrix decisions = default;
        List<CodeWord> words = [];
        foreach (var block in blocks)
        {
            var levels = Array.ConvertAll(judge(block.Value), CodeWord.LevelOf);
            decisions = levels.Aggregate(decisions, (sum, level) => sum.With(block.IsSeizure, level >= RiskLevel.High));

            // A post-classifier puts the uniform word of its level in place of every word.
            words.AddRange(levels is [var settled] ? Enumerable.Repeat(CodeWord.Uniform(settled), block.Value.Length) : block.Value);
        }

        return (decisions, PaperMeasures.Rhythmicity(words));
    }

    private static StudyTable Tabulate(RiskLevelRow[] rows, int blocks, int subjects) => new(
        $"Means over {Wording.Count(subjects, "subject")}, {Wording.Count(blocks, "block")} in all; shares in %. " +
        "Se* and Sp* are the papers' ratios, PC/(PC+FA) and PC/(PC+MC). Their figures, in brackets, are from private recordings.",
        ["Front end", "Classifier", "PC", "MC", "FA", "PI (paper)", "Se", "Sp", "Se*", "Sp*", "Risk", "Delay s", "QV (paper)", "Rhythm"],
        rows.Select(row => new[]
        {
            $"{row.FrontEnd} {row.Variant}", row.Classifier, Percent(row.Pc), Percent(row.Mc), Percent(row.Fa),
            Beside(row.Pi, row.PublishedPi, Percent), Percent(row.Sensitivity), Percent(row.Specificity),
            Percent(row.PaperSensitivity), Percent(row.PaperSpecificity), Number(row.RelativeRisk, 2), Number(row.WeightedDelaySeconds, 2),
            Beside(row.Qv, row.PublishedQv, qv => Number(qv, 1)), Number(row.Rhythmicity, 3),
        }));
}
