using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>Where each feature stands in a channel's array. All are at least zero; a front end not in use leaves zeros.</summary>
internal static class Feature
{
    // Band amplitudes: mean magnitudes of orthonormal wavelet coefficients, in counts.

    /// <summary>50 to 100 Hz.</summary>
    public const int D1 = 0;

    /// <summary>25 to 50 Hz.</summary>
    public const int D2 = 1;

    /// <summary>12.5 to 25 Hz.</summary>
    public const int D3 = 2;

    /// <summary>6.25 to 12.5 Hz.</summary>
    public const int D4 = 3;

    /// <summary>Below 6.25 Hz.</summary>
    public const int A4 = 4;

    /// <summary>The first of the <see cref="WaveFeature"/>s of the denoised trace.</summary>
    public const int Wavelet = WaveletBank.Bands;

    /// <summary>The first of the <see cref="WaveFeature"/>s of the spiky part.</summary>
    public const int Morphology = Wavelet + WaveFeature.Count;

    /// <summary>The mean step of A3, which weighs 3 to 12 Hz most: the size of most seizure rhythms.</summary>
    public const int Slope = Morphology + WaveFeature.Count;

    /// <summary>The mean step of A2, which weighs 6 to 25 Hz most.</summary>
    public const int FastSlope = Slope + 1;

    /// <summary><see cref="FastSlope"/> in the epoch's busiest block. Artefacts come in bursts, and seizures last.</summary>
    public const int Burst = Slope + 2;

    /// <summary>The mean magnitude of A3's block means, below about 1 Hz: eye movement, sway and slow waves.</summary>
    public const int Drift = Slope + 3;

    /// <summary>From 0 to 100: see <see cref="RhythmMeter"/>.</summary>
    public const int Rhythm = Slope + 4;

    /// <summary>From 0 to 100: how much of the rhythm is near 10 Hz, like the harmless one of closed eyes.</summary>
    public const int Alpha = Rhythm + 1;

    /// <summary>A model chooses its inputs from the features before this.</summary>
    public const int Choices = Alpha + 1;

    /// <summary>The first of the words that hold the epoch's <see cref="RhythmMeter"/> bits, for comparing channels.</summary>
    public const int RisingBits = Choices;

    public const int Count = RisingBits + RhythmMeter.Words;

    /// <summary>Whether the feature grows in proportion to the signal.</summary>
    public static bool IsAmplitude(int feature) => feature is < Wavelet or (>= Slope and < Rhythm);

    /// <summary>The first of the seven features that make a channel's code word.</summary>
    public static int Coded(FrontEndSettings settings) => settings.UsesWavelet ? Wavelet : Morphology;
}
