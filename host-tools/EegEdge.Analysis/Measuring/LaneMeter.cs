using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis.Measuring;

/// <summary>Takes four lanes at once through the vector forms of the device's kernels.</summary>
internal sealed class LaneMeter(FrontEndSettings settings) : IEpochMeter
{
    private readonly ChannelAnalyzerLanes _lanes = new(settings);

    public ChannelMeasures[] Measure(Quad[] frames)
    {
        _lanes.Measure(frames);
        var channels = new ChannelMeasures[Quad.Count];
        for (int lane = 0; lane < channels.Length; lane++)
        {
            int[] features = new int[Feature.Count];
            channels[lane] = new(features, _lanes.FinishEpoch(lane, features));
        }

        return channels;
    }
}
