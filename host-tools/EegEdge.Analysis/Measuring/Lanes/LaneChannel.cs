using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis.Measuring.Lanes;

/// <summary>The core's meters for one lane. The vector kernels add to their sums in place of the core's own loops.</summary>
internal sealed class LaneChannel(FrontEndSettings settings)
{
    public WaveletBank Wavelets { get; } = new(settings);

    public QualityMeter Quality { get; } = new();

    public SlopeMeter Slopes { get; } = new();

    public RhythmMeter Rhythm { get; } = new();

    public WaveMeter Waves { get; } = new();

    public ChannelEpoch FinishEpoch()
    {
        int[] features = new int[Feature.Count];
        while (!Rhythm.Step(features))
        {
        }

        int activity = Wavelets.Activity;
        Wavelets.TakeBandAmplitudes(features, Feature.D1);
        Slopes.TakeFeatures(features);
        Waves.TakeFeatures(features, Feature.Wavelet);
        var quality = Quality.Take(features, activity, Wavelets.Finest.HasSaturated);
        Wavelets.Finest.HasSaturated = false;
        return new(features, quality);
    }
}
