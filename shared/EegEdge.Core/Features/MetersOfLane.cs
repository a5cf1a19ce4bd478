#if NET
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>The scalar meters for one lane. The vector kernels add to their sums in place of their own loops.</summary>
internal sealed class MetersOfLane(FrontEndSettings settings)
{
    public WaveletBank Wavelets { get; } = new(settings);

    public QualityMeter Quality { get; } = new();

    public SlopeMeter Slopes { get; } = new();

    public RhythmMeter Rhythm { get; } = new();

    public WaveMeter Waves { get; } = new();

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public ChannelQuality FinishEpoch(int[] features)
    {
        while (!Rhythm.Step(features))
        {
        }

        int activity = Wavelets.Activity;
        Wavelets.TakeBandAmplitudes(features, Feature.D1);
        Slopes.TakeFeatures(features);
        Waves.TakeFeatures(features, Feature.Wavelet);
        var quality = Quality.Take(features, activity, Wavelets.Finest.HasSaturated);
        Wavelets.Finest.HasSaturated = false;
        return quality;
    }
}
#endif
