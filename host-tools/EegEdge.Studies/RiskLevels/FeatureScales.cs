using EegEdge.Core.Features;
using EegEdge.Studies.Data;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.RiskLevels;

/// <summary>The normalisation that the papers leave unstated.</summary>
internal static class FeatureScales
{
    private const int HighRank = 3;

    /// <summary>For a feature that is mostly zero, anything above zero is then High or more.</summary>
    private const double LeastHighEdge = 1e-6;

    /// <summary>Scales that put each feature's High edge midway between its medians in seizure and in background.</summary>
    /// <param name="blocks">Each holds the seven features of one word after another.</param>
    public static double[] Fit(IEnumerable<Labelled<float[]>> blocks)
    {
        float[][][] classes = [.. blocks.GroupBy(block => block.IsSeizure, block => block.Value).Select(members => members.ToArray())];
        return
        [
            .. from feature in Enumerable.Range(0, WaveFeature.Count)
               let midway = classes.Average(members => Median(members, feature))
               select Math.Max(midway, LeastHighEdge) / CodeWord.LowerEdge(feature, HighRank),
        ];
    }

    private static double Median(float[][] blocks, int feature)
    {
        int words = blocks[0].Length / WaveFeature.Count;
        float[] values = new float[blocks.Length * words];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = blocks[i / words][(i % words * WaveFeature.Count) + feature];
        }

        return ArrayStatistics.MedianInplace(values);
    }
}
