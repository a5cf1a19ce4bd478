using EegEdge.Core;
using EegEdge.Core.Acquisition;

namespace EegEdge.Analysis;

/// <summary>What the front end measured in one epoch.</summary>
/// <param name="Start">Seconds from the start of the file.</param>
/// <param name="StartsSegment">The first epoch of the recording or after a gap, where the front end starts cold.</param>
/// <param name="Features">For each channel, the values that <see cref="Core.Features.Feature"/> indexes.</param>
internal sealed record EpochFeatures(double Start, bool StartsSegment, int[][] Features, ChannelQuality[] Channels)
{
    /// <summary>Two of the longest gaps, as on the device.</summary>
    private const int MostBridgedFrames = 2 * Bridging.LongestGapMilliseconds * Timing.StandardFrameRate / 1000;

    /// <summary>How much of the epoch was filled in, in frames of the standard rate.</summary>
    public int FramesBridged { get; init; }

    public bool IsMostlyBridged => FramesBridged > MostBridgedFrames;
}
