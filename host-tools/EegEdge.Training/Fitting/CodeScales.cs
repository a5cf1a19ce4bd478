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

    /// <summary>
    /// Puts the edge between X and Y halfway between each feature's medians in the patients' background and in their seizures.
    /// Patients weigh alike, and people without seizures are left out: their quiet hours would put every patient above the edge.
    /// </summary>
    public static int[] Fit(IReadOnlyList<Excerpt> excerpts, FrontEndSettings settings)
    {
        var patients = excerpts.Where(excerpt => !excerpt.IsDisturbed && excerpt.Epochs.Any(epoch => epoch.IsSeizure))
            .Select(excerpt => excerpt.Clip.Subject).ToHashSet();
        var groups = (
            from excerpt in excerpts
            where patients.Contains(excerpt.Clip.Subject) && !excerpt.IsDisturbed
            from epoch in excerpt.Epochs
            from features in epoch.Features.Where((_, i) => epoch.Qualities[i] == ChannelQuality.Good)
            group features by (epoch.IsSeizure, excerpt.Clip.Subject)).ToArray();
        var classes = groups.ToLookup(group => group.Key.IsSeizure);
        return [.. Enumerable.Range(0, CodeConverter.WordLength).Select(letter =>
        {
            int feature = Feature.Coded(settings) + letter;
            double middle = classes.Average(ofClass =>
                ofClass.Select(group => group.Select(row => (double)row[feature]).Median()).Median());
            double edge = CodeConverter.LowerEdges[(letter * CodeConverter.EdgesPerFeature) + EdgeOfY] / 1000.0;
            return (int)Math.Clamp(Math.Round(Math.Max(1, middle) / edge * CodeConverter.ScaleOne), 1, int.MaxValue);
        })];
    }
}
