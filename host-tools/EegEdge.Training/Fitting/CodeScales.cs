using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;
using EegEdge.Training.Datasets;
using MathNet.Numerics.Statistics;

namespace EegEdge.Training.Fitting;

/// <summary>Fits the normalisation that the code converter's paper leaves unstated.</summary>
internal static class CodeScales
{
    private const int EdgeOfY = 2;

    /// <summary>Puts the edge between X and Y halfway between each feature's medians in background and in seizures.</summary>
    public static int[] Fit(IReadOnlyList<Excerpt> excerpts, FrontEndSettings settings)
    {
        var channels = excerpts.SelectMany(excerpt => excerpt.Epochs)
            .SelectMany(epoch => epoch.Features.Where((_, i) => epoch.Qualities[i] == ChannelQuality.Good), (epoch, features) => (epoch.IsSeizure, features))
            .ToLookup(channel => channel.IsSeizure, channel => channel.features);
        return [.. Enumerable.Range(0, CodeConverter.WordLength).Select(letter =>
        {
            int feature = Feature.Coded(settings) + letter;
            double middle = channels.Average(ofClass => ofClass.Select(features => (double)features[feature]).Median());
            double edge = CodeConverter.LowerEdges[(letter * CodeConverter.EdgesPerFeature) + EdgeOfY] / 1000.0;
            return (int)Math.Clamp(Math.Round(Math.Max(1, middle) / edge * CodeConverter.ScaleOne), 1, int.MaxValue);
        })];
    }
}
