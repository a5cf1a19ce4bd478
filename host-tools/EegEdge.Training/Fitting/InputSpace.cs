using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Core.Features;
using MathNet.Numerics.LinearAlgebra;

namespace EegEdge.Training.Fitting;

/// <summary>The inputs that the device pools for a recipe, and what each of them means.</summary>
internal sealed class InputSpace
{
    /// <summary>One, in the Q8 of inputs and components.</summary>
    public const int One = 256;

    private readonly int _channels;

    public InputSpace(Recipe recipe, Tuning tuning)
    {
        // Of the papers' seven features, only the spread of half-wave durations is free of the amplifier's gain and adds anything.
        static int[] Spread(bool isUsed, int first) => isUsed ? [first + WaveFeature.DurationCovariance] : [];
        var settings = recipe.Settings;
        _channels = recipe.Derivations.Length;
        Features =
            [.. tuning.Features, .. Spread(settings.UsesWavelet, Feature.Wavelet), .. Spread(settings.UsesMorphology, Feature.Morphology)];
        LocalFeatures = _channels > 1 ? tuning.LocalFeatures : 0;
        Width = InputPool.Width(Features.Length, LocalFeatures, _channels);
        Doubling = [.. Enumerable.Range(0, Width).Select(input => GrowsWithGain(Features[PlaceOf(input)]) ? 1.0 : 0)];
    }

    public int[] Features { get; }

    public int LocalFeatures { get; }

    public int Width { get; }

    /// <summary>What doubling the signal adds to each input.</summary>
    public double[] Doubling { get; }

    /// <summary>An epoch's inputs exactly as the device forms them, or null if it would not judge the epoch.</summary>
    public double[]? InputsOf(int[][] features, ChannelQuality[] qualities)
    {
        if (!EpochJudge.CanJudge(qualities.Count(quality => quality == ChannelQuality.Good), _channels))
        {
            return null;
        }

        var pool = new InputPool(Features, LocalFeatures, _channels);
        while (!pool.Step(features, qualities))
        {
        }

        return Array.ConvertAll(pool.Inputs, input => (double)input / One);
    }

    /// <summary>
    /// Turns the inputs into ratios: pooled ones against the amplitude, and a channel's own against the mean.
    /// Amplitude then counts once, where it would otherwise fill the strongest components.
    /// </summary>
    public Matrix<double> Contrasts()
    {
        var contrasts = Matrix<double>.Build.DenseIdentity(Width);
        for (int input = 0; input < Width; input++)
        {
            int place = PlaceOf(input);
            if (input >= 2 * Features.Length)
            {
                contrasts[input, Features.Length + place] = -1;
            }
            else if (Features[place] == Feature.Burst)
            {
                contrasts[input, input - place + Array.IndexOf(Features, Feature.FastSlope)] = -1;
            }
            else if (place > 0)
            {
                contrasts[input, input - place] = -Doubling[input];
            }
            else if (input > 0 && LocalFeatures == 0)
            {
                // How far the focus stands out: sleep and most artefacts are large everywhere.
                contrasts[input, 0] = -1;
            }
        }

        return contrasts;
    }

    /// <summary>What a standardised contrast counts for in the projection.</summary>
    public double Emphasis(int input, Tuning tuning) =>
        input == 0 || input == Features.Length ? tuning.AmplitudeEmphasis
        : Features[PlaceOf(input)] == Feature.Alpha ? tuning.AlphaEmphasis
        : 1;

    private static bool GrowsWithGain(int feature) => feature is < Feature.Wavelet or (>= Feature.Slope and < Feature.Rhythm);

    private int PlaceOf(int input) =>
        input < 2 * Features.Length ? input % Features.Length : (input - (2 * Features.Length)) % LocalFeatures;
}
