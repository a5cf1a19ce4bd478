using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Studies.Data;
using EegEdge.Studies.RiskLevels;

namespace EegEdge.Studies.Tests.RiskLevels;

public class CodeWordTests
{
    private static readonly double[] Unscaled = [1, 1, 1, 1, 1, 1, 1];

    internal static CodeWord Word(string letters) => new(letters.Aggregate(0, (digits, letter) => (5 * digits) + "UWXYZ".IndexOf(letter)));

    [Fact]
    public void The_papers_example_word_has_its_fitness() => Assert.Equal(0.41935, Word("ZZYXWZZ").Fitness, 5);

    [Fact]
    public void Overlapping_ranges_go_to_the_higher_level_so_energy_3_4_is_x() =>
        Assert.Equal(Word("XUWYZWZ"), CodeWord.Of([3.4f, 0.1f, 1, 7, 10, 0.2f, 0.6f], Unscaled));

    [Theory]
    [InlineData("UUUUWWW", RiskLevel.Normal)]
    [InlineData("UUUWWWW", RiskLevel.Low)]
    [InlineData("XXXXYYY", RiskLevel.Medium)]
    [InlineData("WXXXYYY", RiskLevel.Medium)]
    [InlineData("WYYYYXX", RiskLevel.High)]
    [InlineData("ZZYXWZZ", RiskLevel.High)]
    [InlineData("ZZZZYYX", RiskLevel.VeryHigh)]
    public void A_word_has_the_level_of_the_nearest_uniform_word(string word, RiskLevel level) =>
        Assert.Equal(level, CodeWord.LevelOf(Word(word).Fitness));

    [Fact]
    public void A_uniform_word_repeats_its_levels_letter() => Assert.Equal(Word("YYYYYYY"), CodeWord.Uniform(RiskLevel.High));

    [Fact]
    public void Fitted_scales_begin_high_midway_between_the_class_medians()
    {
        static Labelled<float[]> Block(bool isSeizure, float value) => new("", "", isSeizure, [.. Enumerable.Repeat(value, 7)]);

        double[] scales = FeatureScales.Fit([Block(false, 1), Block(false, 2), Block(false, 900), Block(true, 10)]);

        Assert.Equal(Word("XXXXXXX"), CodeWord.Of(Block(false, 5.99f).Value, scales));
        Assert.Equal(Word("YYYYYYY"), CodeWord.Of(Block(false, 6.01f).Value, scales));
    }

    [Theory]
    [InlineData(10, 50, 39, 39, 0)]
    [InlineData(5, 50, 19, 19, 19)]
    [InlineData(2, 50, 7, 0, 0)]
    [InlineData(10, 10, 0, 0, 0)]
    public void Half_waves_of_a_tone_are_counted_by_height_and_length(int hertz, int amplitude, int peaks, int events, int sharpWaves)
    {
        double[] tone = [.. Enumerable.Range(0, 400).Select(i => amplitude * Math.Sin(2 * Math.PI * hertz * i / 200))];
        float[] features = new float[WaveFeature.Count];

        WaveFeatures.Measure(Array.ConvertAll(tone, x => x + 10), tone, features);

        float variance = amplitude * amplitude / 2f;
        Assert.Equal([variance + 100, variance, peaks, events, sharpWaves, 500f / hertz, 0], features);
    }

    [Fact]
    public void The_covariance_of_duration_is_the_variance_over_the_squared_mean()
    {
        // Half-waves of 1 and 3 samples alternate: mean 2, variance 1.
        double[] sawtooth = [0, 90, 60, 30, 0, 90, 60, 30, 0, 90, 60];
        float[] features = new float[WaveFeature.Count];

        WaveFeatures.Measure(sawtooth, sawtooth, features);

        Assert.Equal((10f, 0.25f), (features[WaveFeature.AverageDuration], features[WaveFeature.DurationCovariance]));
    }
}
