using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Recordings;
using EegEdge.Recordings.Edf;

namespace EegEdge.Analysis.Tests;

public sealed class AnalyzerTests : IDisposable
{
    private static readonly double[] Mains = [49.9, 50, 50.1, 59.9, 60, 60.1];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(FrontEnd.Wavelet)]
    [InlineData(FrontEnd.Both)]
    public void A_long_recording_on_both_cores_gives_what_the_devices_pipeline_gives(FrontEnd frontEnd)
    {
        var model = SyntheticModel.Create(frontEnd: frontEnd);
        var selection = Save(256, Noise(1100 * 256));
        var pipeline = new Pipeline(model, Montage.Resolve(model.Derivations, model.Derivations, [0, 3, 6, 9], ""), 12, 250);
        var expected = new List<Epoch>();
        int[] codes = new int[selection.Count];
        foreach (var block in CodeBlocks.Read(selection, 250))
        {
            for (int n = 0; n < block.Count; n++)
            {
                block.CopyFrame(n, codes);
                pipeline.AddFrame(AdcCodes.ToBytes(codes));
                for (StepResult step; (step = pipeline.Step()) != StepResult.Idle;)
                {
                    expected.AddRange(step == StepResult.EpochReady ? [Epoch.Of(pipeline.Report, 2 * expected.Count)] : []);
                }
            }
        }

        Assert.True(CodeBlocks.IsLong(selection));
        Assert.Equal(550, expected.Count);
        Assert.Equal(expected.Select(Describe), Analyzer.Analyze(selection, model).Epochs.Select(Describe));

        static string Describe(Epoch epoch) => $"{epoch.Start} {epoch.Score} {epoch.Level} {epoch.SvdLevel} {string.Concat(epoch.Codes)}";
    }

    [Theory]
    [InlineData(FrontEnd.Wavelet)]
    [InlineData(FrontEnd.Both)]
    public void A_channels_features_do_not_depend_on_its_place_or_its_neighbours(FrontEnd frontEnd)
    {
        var recording = Save(256, Noise(10 * 256)).Recording;
        string[] seven = [.. SyntheticModel.Temporal, .. SyntheticModel.Temporal[1..]];

        var together = Analyzer.Measure(recording.Select(seven), new(frontEnd)).ToList();

        Assert.Equal(5, together.Count);
        Assert.All(seven, (name, place) => Assert.Equal(
            Analyzer.Measure(recording.Select([name]), new(frontEnd)).Select(epoch => epoch.Features[0]),
            together.Select(epoch => epoch.Features[place])));
    }

    [Fact]
    public void A_pair_with_one_electrode_on_the_recorders_rail_is_not_judged()
    {
        string path = _folder.PathOf("railed.bdf");
        using (var writer = new LiveBdfWriter(path, ["F7", "T7"], 250, Units.MicrovoltsPerCode, new DateTime(2026, 1, 1)))
        {
            foreach (var (n, sample) in Noise(2000)[0].Index())
            {
                writer.AddFrame([n < 1000 ? 8_380_000 : Units.LargestCode, 8_300_000 + (int)(45 * sample)]);
            }
        }

        var result = Analyzer.Analyze(Recording.Open(path).Select(["F7-T7"]), SyntheticModel.Create(["F7-T7"]));

        Assert.Equal([true, true, false, false], result.Epochs.Select(epoch => epoch.Level != RiskLevel.Unknown));
        Assert.Contains("2 of 4 epochs could not be judged, first at 4 s (no signal: F7-T7 flat)", result.Warnings[^1]);
    }

    [Fact]
    public void A_rate_too_low_for_EEG_is_refused() => Assert.Contains("sampled at 10 Hz", Assert.Throws<InvalidDataException>(
        () => Analyzer.Analyze(Save(10, Noise(100)), SyntheticModel.Create())).Message);

    [DataTheory]
    [InlineData("awkward/clean.edf", 250)]
    [InlineData("awkward/clean.edf", 200)]
    [InlineData("guinea-bissau", 250)]
    [InlineData("eegmat", 250)]
    public void Mains_on_a_large_offset_leaves_nine_letters_in_ten(string source, int frameRate)
    {
        string path = RealData.PathOf(source);
        path = Directory.Exists(path) ? Directory.GetFiles(path, "*.edf").Min(StringComparer.Ordinal) : path;
        var clean = Recording.Open(path).Select(SyntheticModel.Temporal);
        float[][] signals = [.. clean.ReadSegments().First().Select(signal => signal[..(int)(20 * clean.Rate)])];
        string quiet = Letters(signals, clean.Rate, frameRate);

        Assert.DoesNotContain('-', quiet);
        Assert.All(Mains, hertz =>
        {
            float[][] humming = [.. signals.Select((signal, channel) => signal.Select(
                (value, n) => (float)(value + 100_000 + (1000 * Math.Sin(channel + (Math.Tau * hertz * n / clean.Rate))))).ToArray())];
            Assert.InRange(quiet.Zip(Letters(humming, clean.Rate, frameRate)).Average(pair => pair.First == pair.Second ? 1 : 0), 0.9, 1);
        });
    }

    private static float[][] Noise(int length)
    {
        var random = new Random(3);
        return [.. SyntheticModel.Temporal.Select(_ =>
            Enumerable.Range(0, length).Select(n => (random.NextSingle() - 0.5f) * (20 + (n / 50 % 900))).ToArray())];
    }

    private string Letters(float[][] signals, double rate, int frameRate)
    {
        var result = Analyzer.Analyze(Save(rate, signals), ModelFile.Load(null), frameRate);
        return string.Concat(result.Epochs.Skip(1).SelectMany(epoch => epoch.Codes));
    }

    private Selection Save(double rate, float[][] signals)
    {
        string path = _folder.PathOf("synthetic.bdf");
        EdfFile.Write(path, SyntheticModel.Temporal, rate, signals);
        return Recording.Open(path).Select(SyntheticModel.Temporal);
    }
}
