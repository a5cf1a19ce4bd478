using CsCheck;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Core.Tests.Features;

/// <summary>The slope and rhythm meters against their definitions, written out plainly.</summary>
public class RhythmTests
{
    private const int Epoch = 100;
    private const int Block = 20;
    private const int Largest = 1 << 19;

    private static readonly Gen<int> OftenAtTheRails = Gen.Int[-2 * Largest, 2 * Largest].Select(x => Math.Clamp(x, -Largest, Largest));

    [Fact]
    public void Rhythm_is_the_deepest_fall_in_disagreements_between_rising_bits() =>
        Gen.Int[-Largest, Largest].Array[2 * Epoch]
            .Always(signal => Assert.Equal(RhythmByDefinition(signal), Measure(signal)[Feature.Rhythm]));

    [Fact]
    public void Line_lengths_are_mean_steps_even_at_full_scale() => OftenAtTheRails.Array[2 * Epoch].Always(
        signal =>
        {
            int[] coarse = Coarse(signal), features = Measure(signal);
            Assert.Equal((int)Steps(signal).Average(), features[Feature.FastSlope]);
            Assert.Equal((int)Steps(signal).Chunk(Block).Max(block => block.Average()), features[Feature.Burst]);
            Assert.Equal((int)Steps(coarse).Average(), features[Feature.Slope]);
            double drift = coarse[(Epoch / 2)..].Chunk(Block / 2).Average(block => Math.Abs(block.Average()));
            Assert.Equal(drift, features[Feature.Drift], 1.0);
        });

    [Theory]
    [InlineData(2.5)]
    [InlineData(3.3)]
    [InlineData(7)]
    [InlineData(12)]
    public void A_tone_is_rhythmic_at_any_amplitude(double hertz)
    {
        int Rhythm(double amplitude) => MeasureTone(hertz, amplitude)[Feature.Rhythm];

        Assert.InRange(Rhythm(1000), 80, 100);
        Assert.Equal(Rhythm(1000), Rhythm(100_000), 2.0);
    }

    [Theory]
    [InlineData(3, 0, 0)]
    [InlineData(6, 0, 0)]
    [InlineData(9, 40, 100)]
    [InlineData(10.1, 70, 100)]
    [InlineData(11, 40, 100)]
    [InlineData(15, 0, 0)]
    public void Alpha_answers_to_tones_near_ten_hertz(double hertz, int least, int most) =>
        Assert.InRange(MeasureTone(hertz, amplitude: 1000)[Feature.Alpha], least, most);

    [Fact]
    public void Noise_is_not_rhythmic()
    {
        var random = new Random(1);
        int[] Noise() => [.. Enumerable.Range(0, 2 * Epoch).Select(_ => random.Next(1000))];
        double mean = Enumerable.Range(0, 50).Average(_ => Measure(Noise())[Feature.Rhythm]);
        Assert.InRange(mean, 0, 35);
    }

    private static int[] MeasureTone(double hertz, double amplitude) =>
        Measure([.. Enumerable.Range(0, 2 * Epoch).Select(n => (int)(amplitude * Math.Sin((2 * Math.PI * hertz * n / 50) + 0.3)))]);

    private static int RhythmByDefinition(int[] signal)
    {
        bool Rises(int n) => signal[n] > signal[n - 3];
        int Disagreements(int lag) => Enumerable.Range(Epoch, Epoch).Count(n => Rises(n) != Rises(n - lag));
        int[] disagreements = [.. Enumerable.Range(1, RhythmMeter.LongestLag).Select(Disagreements)];
        return disagreements.Select((count, i) => disagreements[..(i + 1)].Max() - count).Max();
    }

    private static int[] Coarse(int[] signal) => [.. signal.Where((_, n) => n % 2 == 0)];

    private static IEnumerable<int> Steps(int[] signal) =>
        Enumerable.Range(signal.Length / 2, signal.Length / 2).Select(n => Math.Abs(signal[n] - signal[n - 1]));

    /// <summary>The features of the last epoch, so that state must have carried over from the one before.</summary>
    private static int[] Measure(int[] signal)
    {
        int[] state = new int[ChannelState.Length];
        var rhythm = new RhythmMeter();
        int[] features = new int[Feature.Count];
        foreach (int[] epoch in signal.Chunk(Epoch))
        {
            foreach (var (index, block) in epoch.Chunk(Block).Index())
            {
                state[RhythmMeter.BlockBits + index] = SlopeMeter.AddFast(state, block);
                SlopeMeter.AddCoarse(state, Coarse(block));
            }

            while (!rhythm.Step(state, features))
            {
            }

            SlopeMeter.TakeFeatures(state, features);
        }

        return features;
    }
}
