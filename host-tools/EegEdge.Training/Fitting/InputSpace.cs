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
        IEnumerable<int> Waves(bool isUsed, int first) => isUsed ? tuning.WaveFeatures.Select(feature => first + feature) : [];
        var settings = recipe.Settings;
        _channels = recipe.Derivations.Length;
        Features = [.. tuning.Features, .. Waves(settings.UsesWavelet, Feature.Wavelet), .. Waves(settings.UsesMorphology, Feature.Morphology)];
        LocalFeatures = _channels > 1 ? tuning.LocalFeatures : 0;
        Width = InputPool.Width(Features.Length, LocalFeatures, _channels);
        Doubling = [.. Enumerable.Range(0, Width).Select(input => PowerOfGain(Features[PlaceOf(input)]))];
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
        }

        return contrasts;
    }

    private static double PowerOfGain(int feature) => feature switch
    {
        Feature.Rhythm => 0,
        < Feature.Wavelet or >= Feature.Slope => 1,
        _ => (feature - Feature.Wavelet) % WaveFeature.Count is WaveFeature.Energy or WaveFeature.Variance ? 2 : 0,
    };

    private int PlaceOf(int input) => input < 2 * Features.Length ? input % Features.Length : (input - (2 * Features.Length)) % LocalFeatures;
}
