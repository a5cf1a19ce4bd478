using System.Numerics.Tensors;
using EegEdge.Core.Models;
using MathNet.Numerics;

namespace EegEdge.Training.Fitting;

/// <summary>The whole classifier before the LS-SVM is rounded. The forest is grown in integers, so rounding leaves it alone.</summary>
internal sealed record Scorer(SvdLsSvm SvdLsSvm, Forest? Forest)
{
    /// <summary>A model's scores are in thousandths.</summary>
    public const int One = 1000;

    public static Scorer Fit(IReadOnlyList<Sample> epochs, InputSpace space, Recipe recipe, Tuning tuning)
    {
        Sample[] Draw(IReadOnlyList<Sample> from, int count) => Sampling.AtOtherGains(Sampling.Thin(from, count), space, tuning);
        var lsSvm = SvdLsSvm.Fit(Draw(epochs, tuning.LsSvmSamples), space, recipe.Kernel, tuning);
        if (recipe.Classifier == ClassifierKind.LsSvm)
        {
            return new(lsSvm, null);
        }

        // A false alarm comes from the few background epochs that look like a seizure, so the trees attend to those.
        Sample Stressed(Sample epoch) => epoch.IsSeizure ? epoch : epoch with
        {
            Weight = epoch.Weight * (1 + (tuning.HardNegativeWeight * SpecialFunctions.Logistic((double)lsSvm.Score(epoch.Inputs) / One))),
        };
        var samples = Draw([.. epochs.Select(Stressed)], tuning.ForestSamples);
        int[] scores = Array.ConvertAll(samples, sample => lsSvm.Score(sample.Inputs));
        return new(lsSvm, new ForestGrower(samples, scores, tuning).Grow());
    }

    /// <summary>An epoch's score before the alarm rule.</summary>
    public int Score(ReadOnlySpan<short> inputs)
    {
        int score = SvdLsSvm.Score(inputs);
        return Forest is null ? score : score + SumOf(Forest, LeavesOf(Forest, inputs, score));
    }

    /// <summary>Where in the forest's bytes the leaf is that an epoch reaches in each tree.</summary>
    public static int[] LeavesOf(Forest forest, ReadOnlySpan<short> inputs, int lsSvmScore)
    {
        int treeBytes = Forest.TreeBytes(forest.Depth);
        int[] wide = new int[inputs.Length], leaves = new int[forest.Bytes.Length / treeBytes];
        TensorPrimitives.ConvertTruncating<short, int>(inputs, wide);
        wide[^1] = lsSvmScore >> Forest.ScoreShift;
        for (int tree = 0; tree < leaves.Length; tree++)
        {
            leaves[tree] = forest.LeafOf(tree * treeBytes, wide);
        }

        return leaves;
    }

    public static int SumOf(Forest forest, int[] leaves) => Forest.LeafUnit * leaves.Sum(leaf => (sbyte)forest.Bytes[leaf]);

    public ClassifierWeights Quantise(InputSpace space)
    {
        var weights = SvdLsSvm.Quantise(space);
        weights.Forest = Forest;
        return weights;
    }
}
