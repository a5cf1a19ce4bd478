namespace EegEdge.Core.Dsp;

internal enum Wavelet
{
    Haar,
    Db2,
}

internal enum ThresholdRule
{
    Sqtwolog,
    Minimax,
}

internal enum ThresholdMode
{
    Hard,
    Soft,
}

/// <summary>The choices that turn a channel into features. A model stores those it was trained with.</summary>
internal sealed class FrontEndSettings(
    FrontEnd frontEnd,
    Wavelet wavelet = Wavelet.Db2,
    ThresholdRule rule = ThresholdRule.Minimax,
    ThresholdMode mode = ThresholdMode.Soft)
{
    public FrontEnd FrontEnd { get; } = frontEnd;

    public Wavelet Wavelet { get; } = wavelet;

    public ThresholdRule Rule { get; } = rule;

    public ThresholdMode Mode { get; } = mode;

    public bool UsesWavelet => FrontEnd != FrontEnd.Morphology;

    public bool UsesMorphology => FrontEnd != FrontEnd.Wavelet;
}
