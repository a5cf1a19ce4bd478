using EegEdge.Core;

namespace EegEdge.Analysis.Measuring;

/// <param name="Features">The values that <see cref="Core.Features.Feature"/> indexes.</param>
internal readonly record struct ChannelMeasures(int[] Features, ChannelQuality Quality);

/// <summary>The front end for some lanes of one segment, from its first epoch on.</summary>
internal interface IEpochMeter
{
    /// <summary>Measures the next epoch, and may spoil its frames.</summary>
    ChannelMeasures[] Measure(Quad[] frames);
}
