using EegEdge.Core.Features;
using EegEdge.Studies.Data;
using EegEdge.Studies.Signals;

namespace EegEdge.Studies.RiskLevels;

/// <summary>The features of a block of channels by three epochs, seven a word: the first channel's three words, then the next's.</summary>
internal static class BlockFeatures
{
    public const int Seconds = PostClassifiers.EpochsPerBlock * ResampledEpoch.Seconds;
    public const double HighestHertz = 50;

    private const double LowestHertz = 0.5;

    private static readonly BandPass Filter = new(LowestHertz, HighestHertz, ResampledEpoch.Rate);

    /// <summary>One array for each of <see cref="RiskFrontEnd.All"/>.</summary>
    public static float[][] Of(Window block)
    {
        ResampledEpoch[] epochs =
        [
            .. from signal in block.Signals
               let resampled = Resampling.To(ResampledEpoch.Rate, Seconds * ResampledEpoch.Rate, signal, block.Rate)
               from samples in Filter.Apply(resampled).Chunk(ResampledEpoch.Length)
               select new ResampledEpoch(samples),
        ];
        return [.. RiskFrontEnd.All.Select(frontEnd => Measure(epochs, frontEnd))];
    }

    public static CodeWord[] Encode(float[] features, double[] scales) =>
        [.. Enumerable.Range(0, features.Length / WaveFeature.Count).Select(word => CodeWord.Of(OfWord(features, word), scales))];

    private static float[] Measure(ResampledEpoch[] epochs, RiskFrontEnd frontEnd)
    {
        float[] features = new float[epochs.Length * WaveFeature.Count];
        for (int word = 0; word < epochs.Length; word++)
        {
            WaveFeatures.Measure(epochs[word].Samples, frontEnd.Trace(epochs[word]), OfWord(features, word));
        }

        return features;
    }

    private static Span<float> OfWord(float[] features, int word) => features.AsSpan(word * WaveFeature.Count, WaveFeature.Count);
}
