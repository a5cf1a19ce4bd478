using CsCheck;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Tests.Dsp;

public class WaveletTests
{
    private static readonly int[] Samples = Reference.Integers("samples");

    [Theory]
    [InlineData("Haar")]
    [InlineData("Db2")]
    public void The_trace_matches_PyWavelets_within_2_5_counts(string wavelet) =>
        Reference.AssertWithin(2.5, $"{wavelet}.trace", Run(wavelet).Trace);

    [Theory]
    [InlineData("Haar")]
    [InlineData("Db2")]
    public void Band_amplitudes_match_PyWavelets_within_one_percent(string wavelet) =>
        Assert.All(
            Run(wavelet).Bands[1].Zip(Reference.Get($"{wavelet}.bands")), band => Assert.InRange(band.First / band.Second, 0.99, 1.01));

    [Theory]
    [InlineData("Haar", "Sqtwolog")]
    [InlineData("Haar", "Minimax")]
    [InlineData("Db2", "Sqtwolog")]
    [InlineData("Db2", "Minimax")]
    public void Denoising_follows_PyWavelets_with_the_exact_median(string wavelet, string rule)
    {
        var (trace, denoised, _, thresholds) = Run(wavelet, rule);
        Assert.InRange(thresholds.Skip(5).Average() / Reference.Get($"{wavelet}.{rule}")[0], 0.9, 1.1);

        double[] expected = Reference.Get($"{wavelet}.{rule}.denoised");
        double error = Distance(expected, denoised.Skip(wavelet == "Db2" ? 414 : 400));
        Assert.InRange(error / Distance(expected, trace.Skip(400)), 0, 0.2);
    }

    [Theory]
    [InlineData("Haar", "hard")]
    [InlineData("Haar", "soft")]
    [InlineData("Db2", "hard")]
    [InlineData("Db2", "soft")]
    public void A_thresholded_level_matches_PyWavelets_within_3_counts(string wavelet, string mode)
    {
        int[] rebuilt = RoundTrip(wavelet, Samples[..200], pairs: 20, threshold: 100, shrinkage: mode == "soft" ? 100 : 0);
        Reference.AssertWithin(3, $"{wavelet}.{mode}", rebuilt.Skip(wavelet == "Db2" ? 2 : 0));
    }

    [Theory]
    [InlineData("Haar", 0)]
    [InlineData("Db2", 2)]
    public void Without_a_threshold_the_round_trip_is_exact(string wavelet, int delay) => Gen.Int[-32767, 32767].Array[120].Always(
        signal => Assert.Equal(signal[..^delay], RoundTrip(wavelet, signal, pairs: 10, 0, 0)[delay..]), iter: 50);

    [Theory]
    [InlineData("Haar")]
    [InlineData("Db2")]
    public void Block_size_never_changes_a_result(string wavelet) => Assert.All(
        [1, 3, 8, 25, 200], pairs => Assert.Equal(RoundTrip(wavelet, Samples, 600, 90, 90), RoundTrip(wavelet, Samples, pairs, 90, 90)));

    [Fact]
    public void Large_details_do_not_pull_the_noise_estimate()
    {
        int[] spiked = [.. Samples.Select((sample, n) => n > 400 && n % 40 == 0 ? sample + 20_000 : sample)];
        Assert.InRange(Run("Db2", samples: spiked).Thresholds[^1] / Run("Db2").Thresholds[^1], 0.9, 1.35);
    }

    private static double Distance(double[] expected, IEnumerable<int> actual) =>
        Math.Sqrt(expected.Zip(actual, (e, a) => (e - a) * (e - a)).Average());

    private static int[] RoundTrip(string wavelet, int[] signal, int pairs, int threshold, int shrinkage)
    {
        int[] state = new int[WaveletLevel.StateLength], details = new int[pairs];
        WaveletLevel level = wavelet == "Db2" ? new Db2Level(0, pairs, delay: 0, details) : new HaarLevel(0, pairs, details);
        (level.Threshold, level.Shrinkage) = (threshold, shrinkage);
        int[] approximation = new int[pairs];
        return [.. signal.Chunk(2 * pairs).SelectMany(block =>
        {
            level.Split(state, block, approximation);
            level.Merge(state, approximation, block);
            return block;
        })];
    }

    private static (List<int> Trace, List<int> Denoised, List<int[]> Bands, List<double> Thresholds) Run(
        string wavelet, string rule = "Minimax", int[] samples = null)
    {
        var (work, state) = (new Workspace(), new int[ChannelState.Length]);
        var bank = new WaveletBank(
            new(FrontEnd.Wavelet, Enum.Parse<Wavelet>(wavelet), Enum.Parse<ThresholdRule>(rule), ThresholdMode.Soft), work);
        (List<int> Trace, List<int> Denoised, List<int[]> Bands, List<double> Thresholds) result = ([], [], [], []);
        foreach (int[] block in (samples ?? Samples).Chunk(Timing.SamplesPerBlock))
        {
            block.Where((_, n) => n % 2 == 0).ToArray().CopyTo(state, 0);
            bank.Finest.Split(state, [.. block.Where((_, n) => n % 2 == 1)], 0, Timing.TracePerBlock);
            result.Thresholds.Add(bank.SetThresholds(state) / 4096.0);
            bank.Level2.Split(state, signal: state, work.A2);
            bank.SplitCoarseLevels(state, work);
            bank.MergeCoarseLevels(state, work);
            bank.Level2.Merge(state, work.A2, work.Signal);
            result.Trace.AddRange(state[..Timing.TracePerBlock]);
            result.Denoised.AddRange(work.Signal);
            if (result.Trace.Count % Timing.TracePerEpoch == 0)
            {
                result.Bands.Add(new int[WaveletBank.Bands]);
                bank.TakeBandAmplitudes(state, result.Bands[^1], 0);
            }
        }

        return result;
    }
}
