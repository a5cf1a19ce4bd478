using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Core.Tests.Features;

public class WaveMeterTests
{
    [Theory]
    [InlineData(50, 100, 200, 0, 0)]
    [InlineData(10, 100, 40, 40, 0)]
    [InlineData(5, 100, 20, 20, 20)]
    [InlineData(1, 100, 4, 0, 0)]
    [InlineData(10, 12, 0, 0, 0)]
    public void A_tone_gives_its_power_and_its_half_waves(int hertz, double microvolts, int peaks, int events, int sharpWaves)
    {
        int[] features = Measure(n => microvolts * Math.Cos(2 * Math.PI * hertz * n / 100));

        double power = microvolts * microvolts / (hertz == 50 ? 1 : 2);
        Assert.InRange(features[WaveFeature.Energy] / power, 0.97, 1.02);
        Assert.Equal([peaks, events, sharpWaves, 500 / hertz, 0], features[WaveFeature.Peaks..]);
    }

    [Fact]
    public void An_offset_adds_to_the_energy_and_not_to_the_variance()
    {
        int[] features = Measure(n => 50 + (100 * Math.Cos(2 * Math.PI * n / 10)));
        Assert.InRange(features[WaveFeature.Energy], 7470, 7530);
        Assert.InRange(features[WaveFeature.Variance], 4980, 5020);
    }

    [Fact]
    public void A_sawtooth_of_20_and_80_ms_has_a_covariance_of_0_36()
    {
        int[] features = Measure(n => n % 10 < 2 ? 80 * (n % 10) : 20 * (10 - (n % 10)));
        Assert.Equal([40, 40, 20, 50, 360], features[WaveFeature.Peaks..]);
    }

    [Fact]
    public void Ripple_does_not_split_a_wave()
    {
        int[] features = Measure(n => (100 * Math.Cos(2 * Math.PI * n / 100)) + (n % 2 * 4));
        Assert.Equal(4, features[WaveFeature.Peaks]);
        Assert.Equal(500, features[WaveFeature.AverageDuration]);
    }

    [Fact]
    public void Silence_gives_zeros() => Assert.Equal(new int[WaveFeature.Count], Measure(_ => 0));

    /// <summary>The second epoch of a 100 Hz signal in microvolts.</summary>
    private static int[] Measure(Func<int, double> microvolts)
    {
        var (meter, work, features) = (new WaveMeter(), new Workspace(), new int[WaveFeature.Count]);
        int[] state = new int[WaveMeter.StateEnd];
        for (int n = 0; n < 2 * Timing.TracePerEpoch;)
        {
            for (int i = 0; i < work.Signal.Length; i++)
            {
                work.Signal[i] = (int)Math.Round(microvolts(n++) / Units.MicrovoltsPerCount);
            }

            while (!meter.Step(state, work))
            {
            }

            if (n % Timing.TracePerEpoch == 0)
            {
                WaveMeter.TakeFeatures(state, features, 0);
            }
        }

        return features;
    }
}
