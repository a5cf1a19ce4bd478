using MathNet.Numerics.Statistics;

namespace EegEdge.Training.Learning;

public static class Roc
{
    /// <summary>The chance that a positive outscores a negative, a tie counting half. Null unless both classes occur.</summary>
    public static double? Auc(IReadOnlyList<bool> truth, IEnumerable<double> scores)
    {
        double positives = truth.Count(label => label), negatives = truth.Count - positives;
        if (positives == 0 || negatives == 0)
        {
            return null;
        }

        double rankSum = scores.Ranks(RankDefinition.Average).Where((_, index) => truth[index]).Sum();
        return (rankSum - (positives * (positives + 1) / 2)) / (positives * negatives);
    }
}
