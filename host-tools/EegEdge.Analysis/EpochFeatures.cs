using EegEdge.Core;

namespace EegEdge.Analysis;

/// <summary>What the front end measured in one epoch.</summary>
/// <param name="Start">Seconds from the start of the file.</param>
/// <param name="StartsSegment">The first epoch of the recording or after a gap, where the detector starts cold.</param>
/// <param name="Features">For each channel, the values that <see cref="Core.Features.Feature"/> indexes.</param>
internal sealed record EpochFeatures(double Start, bool StartsSegment, int[][] Features, ChannelQuality[] Channels);
