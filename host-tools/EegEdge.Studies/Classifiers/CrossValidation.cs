using EegEdge.Training.Learning;

namespace EegEdge.Studies.Classifiers;

/// <summary>Fits a classifier, and gives its score for a sample: above zero for the class labelled true.</summary>
internal delegate Func<double[], double> Learner(double[][] samples, bool[] labels);

/// <summary>The scores of samples that their classifier had not seen.</summary>
internal sealed record HeldOutScores(bool[] Truth, double[] Scores)
{
    public ConfusionMatrix Confusion => ConfusionMatrix.Of(Truth, Scores.Select(score => score > 0));

    public double? Auc => Roc.Auc(Truth, Scores);
}

internal static class CrossValidation
{
    /// <summary>The scaling and the learner see only the training side of each fold.</summary>
    public static HeldOutScores Run(
        double[][] samples, bool[] labels, IEnumerable<Fold> folds, Func<double[][], FeatureScaling> fitScaling, Learner learn)
    {
        List<bool> truth = [];
        List<double> scores = [];
        foreach (var (train, test) in folds)
        {
            var scaling = fitScaling(samples.At(train));
            var score = learn(Array.ConvertAll(samples.At(train), scaling.Apply), labels.At(train));
            truth.AddRange(labels.At(test));
            scores.AddRange(samples.At(test).Select(scaling.Apply).Select(score));
        }

        return new HeldOutScores([.. truth], [.. scores]);
    }
}
