using EegEdge.Core;

namespace EegEdge.Analysis.Measuring;

/// <param name="Features">The values that <see cref="Core.Features.Feature"/> indexes.</param>
internal readonly record struct ChannelEpoch(int[] Features, ChannelQuality Quality);

/// <summary>The front end for a few channels of one segment, from its first epoch on.</summary>
internal interface IEpochMeter
{
    /// <summary>Measures the epoch that begins at start in each channel's row of codes.</summary>
    ChannelEpoch[] Measure(int[][] codes, int start);
}
