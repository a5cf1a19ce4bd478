using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Studies.Data;
using EegEdge.Training.Learning;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.RiskLevels;

/// <summary>The normalisation that the papers leave unstated, fitted on blocks that each hold seven features a word.</summary>
internal static class FeatureScales
{
    private const int HighRank = 3;
    private const int MostBlocksPerClass = 200;

    /// <summary>For a feature that is mostly zero, anything above zero is then High or more.</summary>
    private const double LeastHighEdge = 1e-6;

    /// <summary>The first of equally good factors wins.</summary>
    private static readonly double[] CommonFactors = [1, 1.15, 1.3, 1.5, 1.75, 2, 0.85, 0.7];

    /// <summary>The midway scales, times the one factor with which single words best tell seizure from background.</summary>
    public static double[] Fit(IEnumerable<Labelled<float[]>> blocks)
    {
        Labelled<float[]>[] sample = [.. blocks.GroupBy(block => block.IsSeizure).SelectMany(members => Thin([.. members]))];
        double[] midway = Midway(sample);
        return CommonFactors.Select(factor => Array.ConvertAll(midway, scale => factor * scale)).MaxBy(scales => Merit(sample, scales))!;
    }

    private static IEnumerable<T> Thin<T>(T[] blocks) =>
        blocks.Where((_, index) => index % ((blocks.Length / MostBlocksPerClass) + 1) == 0);

    /// <summary>Scales that put each feature's High edge midway between its medians in seizure and in background.</summary>
    private static double[] Midway(Labelled<float[]>[] blocks)
    {
        float[][] classes =
            [.. blocks.GroupBy(block => block.IsSeizure).Select(members => members.SelectMany(block => block.Value).ToArray())];
        return
        [
            .. from feature in Enumerable.Range(0, WaveFeature.Count)
               let midway = classes.Average(values => Median(values, feature))
               select Math.Max(midway, LeastHighEdge) / CodeWord.LowerEdge(feature, HighRank),
        ];
    }

    private static double Median(float[] words, int feature) => ArrayStatistics.MedianInplace(
        Enumerable.Range(0, words.Length / WaveFeature.Count).Select(word => words[(word * WaveFeature.Count) + feature]).ToArray());

    private static double Merit(Labelled<float[]>[] blocks, double[] scales)
    {
        ConfusionMatrix decisions = default;
        foreach (var block in blocks)
        {
            foreach (var word in BlockFeatures.Encode(block.Value, scales))
            {
                decisions = decisions.With(block.IsSeizure, CodeWord.LevelOf(word.Fitness) >= RiskLevel.High);
            }
        }

        return (decisions.Sensitivity ?? 0) + (decisions.Specificity ?? 0);
    }
}
