using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Recordings;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Tests.Fitting;

public class BuiltInModelTests
{
    private static readonly Model BuiltIn = ModelFile.Load(null);

    /// <summary>A CPU that rounds differently may grow other trees, so the scores are compared and not the bytes.</summary>
    [DataFact]
    public void It_is_what_training_on_the_whole_manifest_gives()
    {
        var dataset = new Dataset(RealData.PathOf("wider.csv"), Recipe.Default.Derivations);
        var trained = new Trainer(dataset, Recipe.Default, sensitivity: 0, new Job(_ => { }, default)).Train(subject: null);
        EpochFeatures[] measured = [.. dataset.ClipsOf("PN10").SelectMany(clip => dataset.Measure(clip, BuiltIn.Settings, 1, default))];

        var differences = Analyzer.Judge(measured, trained).Zip(Analyzer.Judge(measured, BuiltIn), (a, b) => a.Thousandths - b.Thousandths);

        Assert.Equal(trained.ToBytes().Length, ModelFile.BuiltInBytes().Length);
        Assert.InRange(differences.Average(Math.Abs), 0, 150);
        Assert.Equal(trained.Alarm.LevelEdges[AlarmEdge.High], BuiltIn.Alarm.LevelEdges[AlarmEdge.High], 150.0);
    }

    /// <summary>Channels are measured independently, so one pass serves all 70 choices of four.</summary>
    [DataTheory]
    [InlineData("OpenBCI-sampleData-1-blinks-jawClench-alpha.txt", 1)]
    [InlineData("OpenBCI_GUI-v6-blinks-jawClench-alpha.txt", 1)]
    [InlineData("OpenBCI_GUI-v6-blinks-jawClench-alpha.txt", 2)]
    public void Blinks_and_jaw_clenches_on_a_real_ads1299_raise_no_alarm_on_any_four_channels(string file, double gain)
    {
        var selection = Recording.Open(RealData.PathOf($"openbci/{file}")).Select(["1", "2", "3", "4", "5", "6", "7", "8"]);
        var measured = Analyzer.Measure(selection, BuiltIn.Settings, gain).ToArray();

        Assert.Equal(0, BuiltIn.Weights.LocalFeatures);
        Assert.All(Enumerable.Range(0, 256).Where(choice => int.PopCount(choice) == 4), choice =>
        {
            T[] Chosen<T>(T[] channels) => [.. channels.Where((_, i) => (choice >> i & 1) == 1)];
            var four = measured.Select(epoch => epoch with { Features = Chosen(epoch.Features), Channels = Chosen(epoch.Channels) });
            var epochs = Analyzer.Judge(four, BuiltIn).ToArray();

            Assert.InRange(epochs.Count(epoch => epoch.Level != RiskLevel.Unknown), 40, 45);
            Assert.Empty(Alarm.In(epochs));
        });
    }

    /// <summary>The OpenBCI recording is in no training set. Its wearer closes their eyes, and its last two inputs are O1 and O2.</summary>
    [DataFact]
    public void The_large_alpha_rhythm_of_closed_eyes_stays_below_High()
    {
        var selection = Recording.Open(RealData.PathOf("openbci/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt")).Select(["5", "7", "6", "8"]);
        var measured = Analyzer.Measure(selection, BuiltIn.Settings, gain: 2).ToArray();

        var withAlpha = Analyzer.Judge(measured, BuiltIn).Where((_, i) => measured[i].Features[1][Feature.Alpha] > 25).ToArray();

        Assert.InRange(withAlpha.Length, 5, measured.Length);
        Assert.All(withAlpha, epoch => Assert.InRange(epoch.Level, RiskLevel.Normal, RiskLevel.Medium));
    }

    /// <summary>Neither set is trained on. They have fewer channels than the model, so the same ones feed several inputs.</summary>
    [DataTheory]
    [InlineData("sleep.csv", "1,1,1,1", 0)]
    [InlineData("dry.csv", "1,1,2,2", 2)]
    public void Deep_sleep_and_dry_electrodes_raise_few_alarms(string manifest, string channels, int most)
    {
        var dataset = new Dataset(RealData.PathOf(manifest), BuiltIn.Derivations, standIns: channels.Split(','));

        var alarms = dataset.Clips.Select(clip => dataset.Measure(clip, BuiltIn.Settings, gain: 1, default))
            .SelectMany(measured => Alarm.In(Analyzer.Judge(measured, BuiltIn)));

        Assert.InRange(alarms.Count(), 0, most);
    }
}
