using EegEdge.Core;

namespace EegEdge.Cli.Tests.Training;

public class TrainTests(SyntheticClips clips) : IClassFixture<SyntheticClips>
{
    [Fact]
    public void The_same_input_gives_the_same_model() =>
        Assert.Equal(File.ReadAllBytes(clips.General), File.ReadAllBytes(clips.Train(clips.Everyone)));

    [Fact]
    public void Two_annotated_seizures_in_one_recording_give_a_model_that_finds_a_third()
    {
        string manifest = clips.Folder.Write("bare.csv", $"file\n{clips.Record("day.edf", 400, (100, 130), (300, 324))}\n");
        string night = clips.Folder.PathOf(clips.Record("night.edf", 200, (120, 150)));

        var result = Tool.Run("analyze", night, "--model", clips.Train(manifest), "--json").Json();

        Assert.InRange(Assert.Single(result.GetProperty("alarms").EnumerateArray()).GetProperty("raisedAt").GetDouble(), 122, 132);
    }

    [Theory]
    [InlineData("morphology", FrontEnd.Morphology, "Rbf")]
    [InlineData("Both", FrontEnd.Both, "Linear")]
    public void The_model_has_the_montage_front_end_and_kernel_asked_for(string name, FrontEnd frontEnd, string kernel)
    {
        var model = Model.Load(File.ReadAllBytes(
            clips.Train(clips.Everyone, "--subject", "A", "--montage", "t8-p8, F7-T7", "--front-end", name, "--kernel", kernel)));

        Assert.Equal(["T8-P8", "F7-T7"], model.Derivations);
        Assert.Equal((frontEnd, kernel), (model.FrontEnd, model.Weights.Kernel.ToString()));
    }

    [Fact]
    public void The_model_has_the_wavelet_threshold_and_classifier_asked_for()
    {
        string[] options = ["--wavelet", "haar", "--threshold-rule", "sqtwolog", "--threshold-mode", "hard", "--classifier", "lssvm"];

        var model = EegEdge.Training.ModelDescription.Of(Model.Load(File.ReadAllBytes(clips.Train(clips.Everyone, options))));

        Assert.Equal(
            ("haar", "sqtwolog", "hard", 0, 2),
            (model.Wavelet, model.ThresholdRule, model.ThresholdMode, model.Trees, model.FormatVersion));
    }

    [Fact]
    public void Clips_that_lack_a_channel_or_a_label_are_named()
    {
        EdfFile.Write(
            clips.Folder.PathOf("narrow.edf"), ["F7-T7", "T7-P7", "F8-T8"], 128, [new float[512], new float[512], new float[512]]);
        string manifest = clips.Manifest([.. clips.Rows.Take(4), "narrow.edf,a,seizure,,", "a3-bg.edf,a,,,"]);

        var result = Tool.Run("train", manifest, "--out", clips.NewPath("eegm"));

        Assert.Contains("warning: Skipped 1 clip for lack of T8-P8: narrow.edf.", result.Error);
        Assert.Contains("warning: Taken as seizure-free, for lack of a label or annotations: a3-bg.edf.", result.Error);
        Assert.Contains("Trained on 5 clips (2 min) of 1 subject, with 2 seizures.", result.Out);
    }

    [Theory]
    [InlineData(2, "--montage", "F7-T7,,T7-P7", "empty name")]
    [InlineData(2, "--montage", "F7-T7,f7-t7", "twice")]
    [InlineData(2, "--montage", "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17", "at most 16")]
    [InlineData(2, "--montage", "É7", "ASCII")]
    [InlineData(2, "--front-end", "1", "wavelet, morphology, both")]
    [InlineData(2, "--sensitivity", "NaN", "from -5 to 5")]
    [InlineData(1, "--montage", "O1-O2", "lacks O1-O2")]
    [InlineData(1, "--subject", "d", "choose from a, b, c")]
    public void A_wrong_option_is_explained_and_writes_nothing(int exitCode, string option, string value, string reason)
    {
        string model = clips.NewPath("eegm");

        var result = Tool.Run("train", clips.Everyone, "--out", model, option, value);

        Assert.Equal((exitCode, "", false), (result.ExitCode, result.Out, File.Exists(model)));
        Assert.Contains(reason, result.Error);
    }

    [Theory]
    [InlineData("seizure", "no background")]
    [InlineData("background", "no seizure")]
    public void One_class_alone_is_refused(string label, string reason)
    {
        var result = Tool.Run("train", clips.Manifest(clips.Rows.Where(row => row.Contains(label))), "--out", clips.NewPath("eegm"));

        Assert.Equal(1, result.ExitCode);
        Assert.Contains(reason, result.Error);
    }

    [Fact]
    public void Never_overwrites_the_manifest_or_a_clip()
    {
        Assert.Contains("is also an input", Tool.Run("train", clips.Everyone, "--out", clips.Everyone).Error);
        Assert.Contains("is also an input", Tool.Run("train", clips.Everyone, "--out", clips.Folder.PathOf("b1-bg.edf")).Error);
    }
}
