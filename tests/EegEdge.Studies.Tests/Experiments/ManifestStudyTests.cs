using EegEdge.Recordings;
using EegEdge.Studies.Data;
using EegEdge.Studies.Experiments;

namespace EegEdge.Studies.Tests.Experiments;

public sealed class ManifestStudyTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly List<string> _warnings = [];

    private StudyRun Run => new(Seed: 1, _ => { }, _warnings.Add, CancellationToken.None);

    [Fact]
    public void Windows_of_an_annotated_recording_lie_wholly_in_or_out_of_a_seizure_and_join_the_nearest()
    {
        Write("night.edf", "P3-O1", seconds: 50, new Annotation(7, 13, "seizure"), new Annotation(40, 5, "seizure"));

        var windows = Cut("file\nnight.edf\n");

        Assert.Equal([10, 15, 40], windows.Where(window => window.IsSeizure).Select(window => window.Value));
        Assert.Equal(
            [[0, 10, 15, 20, 25, 30], [35, 40, 45]],
            windows.GroupBy(window => window.Episode, window => window.Value).Select(episode => episode.ToArray()));
    }

    [Fact]
    public void Long_background_is_sampled_evenly_and_a_recording_without_the_channel_is_named()
    {
        Write("long.edf", "P3-O1", seconds: 640);
        Write("seizure.edf", "P3-O1", seconds: 5);
        Write("other.edf", "F7-T7", seconds: 5);

        var windows = Cut("file,label\nlong.edf,background\nseizure.edf,seizure\nother.edf,seizure\n");

        Assert.Equal(
            Enumerable.Range(0, 64).Select(i => 10.0 * i), windows.Where(window => !window.IsSeizure).Select(window => window.Value));
        Assert.Contains("other.edf", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("P3-O1", "both seizure and background")]
    [InlineData("F7-T7", "(clip.edf has F7-T7)")]
    public void A_manifest_that_cannot_give_a_result_says_why(string channel, string cause)
    {
        Write("clip.edf", channel, seconds: 10);

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Cut("file,label\nclip.edf,seizure\n")).Message);
    }

    // The references, 83.1% and 81.5%, are from NumPy, PyWavelets and scikit-learn.
    [DataFact]
    public void The_wavelet_k_nn_is_within_two_points_of_the_reference_or_above_it()
    {
        var report = SubbandKnnStudy.Run(RealData.PathOf("chbmit.csv"), null, new RecordingOptions(), k: 3, Compression.Log, Run);

        var means = report.Rows.Cast<SubbandKnnRow>()
            .Where(row => row is { Method: "wavelet", Subject: SubbandKnnStudy.Mean })
            .ToDictionary(row => row.Validation, row => row.Accuracy.Value);
        Assert.InRange(means["shuffled"], 0.811, 1);
        Assert.InRange(means["by-seizure"], 0.795, 1);
    }

    public void Dispose() => _folder.Dispose();

    private void Write(string name, string channel, int seconds, params Annotation[] annotations) =>
        EdfFile.Write(
            _folder.PathOf(name), [channel], 100, [[.. Enumerable.Range(0, 100 * seconds).Select(i => (float)(i % 7))]], annotations);

    private Labelled<double>[] Cut(string manifest) =>
        new LabelledWindows(_folder.Write("manifest.csv", manifest), ["P3-O1"], new RecordingOptions(), Seconds: 5, HighestHertz: 32)
            .Measure(window => window.Start, Run);
}
