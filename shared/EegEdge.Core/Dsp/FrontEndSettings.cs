namespace EegEdge.Core.Dsp;

/// <summary>The wavelet that a model's front end uses.</summary>
public enum Wavelet
{
    Haar,
    Db2,
}

/// <summary>How the denoising threshold follows from the noise level, by MATLAB's names.</summary>
public enum ThresholdRule
{
    Sqtwolog,
    Minimax,
}

/// <summary>Whether a coefficient above the threshold is kept as it is, or shrunk by the threshold.</summary>
public enum ThresholdMode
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
