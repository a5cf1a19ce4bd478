#if NET
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>The scalar meters for one lane. The vector kernels add to the sums in its state in place of the meters' own loops.</summary>
internal sealed class MetersOfLane(FrontEndSettings settings)
{
    private readonly RhythmMeter _rhythm = new();

    /// <summary>Laid out as <see cref="ChannelState"/> says.</summary>
    public int[] State { get; } = new int[ChannelState.Length];

    public WaveletBank Wavelets { get; } = new(settings, new Workspace());

    /// <summary>Writes the epoch's features and starts the next epoch.</summary>
    public ChannelQuality FinishEpoch(int[] features)
    {
        while (!_rhythm.Step(State, features))
        {
        }

        int activity = Wavelets.Activity(State);
        Wavelets.TakeBandAmplitudes(State, features, Feature.D1);
        SlopeMeter.TakeFeatures(State, features);
        WaveMeter.TakeFeatures(State, features, Feature.Wavelet);
        return QualityMeter.Take(State, features, activity);
    }
}
#endif
