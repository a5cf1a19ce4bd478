namespace EegEdge.Training.Learning;

/// <summary>Two-class decisions against the truth. A share of nothing is null, never NaN.</summary>
public readonly record struct ConfusionMatrix(int TruePositives, int FalsePositives, int FalseNegatives, int TrueNegatives)
{
    public int Total => TruePositives + FalsePositives + FalseNegatives + TrueNegatives;

    public double? Accuracy => Share(TruePositives + TrueNegatives, Total);

    public double? Sensitivity => Share(TruePositives, TruePositives + FalseNegatives);

    public double? Specificity => Share(TrueNegatives, TrueNegatives + FalsePositives);

    public static ConfusionMatrix operator +(ConfusionMatrix a, ConfusionMatrix b) => new(
        a.TruePositives + b.TruePositives,
        a.FalsePositives + b.FalsePositives,
        a.FalseNegatives + b.FalseNegatives,
        a.TrueNegatives + b.TrueNegatives);

    public static ConfusionMatrix Of(IEnumerable<bool> truth, IEnumerable<bool> decisions) =>
        truth.Zip(decisions).Aggregate(default(ConfusionMatrix), (sum, pair) => sum.With(pair.First, pair.Second));

    /// <summary>This matrix and one more decision.</summary>
    public ConfusionMatrix With(bool truth, bool decision) => (truth, decision) switch
    {
        (true, true) => this with { TruePositives = TruePositives + 1 },
        (false, true) => this with { FalsePositives = FalsePositives + 1 },
        (true, false) => this with { FalseNegatives = FalseNegatives + 1 },
        (false, false) => this with { TrueNegatives = TrueNegatives + 1 },
    };

    private static double? Share(int part, int whole) => whole == 0 ? null : (double)part / whole;
}
