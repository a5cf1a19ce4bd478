using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Tests.Fitting;

public class BuiltInModelTests
{
    private static readonly Model BuiltIn = ModelFile.Load(null);

    /// <summary>The limits allow for CPUs whose vector instructions round differently.</summary>
    [DataFact]
    public void It_is_what_training_on_the_whole_manifest_gives()
    {
        var dataset = new Dataset(RealData.PathOf("all.csv"), Recipe.Default.Derivations);
        var (trained, _) = new Trainer(dataset, Recipe.Default, sensitivity: 0, new Job(_ => { }, default)).Train(subject: null);
        var (expected, actual) = (trained.Weights, BuiltIn.Weights);

        Assert.Equal(trained.Derivations, BuiltIn.Derivations);
        Assert.Equal(expected.Features, actual.Features);
        AssertClose(trained.CodeScales, BuiltIn.CodeScales, 1);
        AssertClose(expected.Projection, actual.Projection, 1);
        AssertClose(expected.Offsets, actual.Offsets, 1);
        AssertClose(expected.Prototypes, actual.Prototypes, 1);
        AssertClose([.. expected.Alphas, expected.Bias], [.. actual.Alphas, actual.Bias], 5);
        AssertClose(trained.Alarm.LevelEdges, BuiltIn.Alarm.LevelEdges, 20);
        Assert.Equal(trained.Alarm.LargestDiscount, BuiltIn.Alarm.LargestDiscount);
    }

    /// <summary>Channels are measured independently, and the model is blind to their order, so 70 choices cover every four.</summary>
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

    [DataFact]
    public void The_large_alpha_rhythm_of_closed_eyes_raises_no_alarm()
    {
        var selection = Recording.Open(RealData.PathOf("eegmmidb/S001R02.edf")).Select(BuiltIn.Derivations);
        var epochs = Analyzer.Judge(Analyzer.Measure(selection, BuiltIn.Settings), BuiltIn);
        Assert.All(epochs, epoch => Assert.InRange(epoch.Level, RiskLevel.Normal, RiskLevel.Medium));
    }

    private static void AssertClose(int[] expected, int[] actual, int limit) =>
        Assert.Equal(expected, actual, (first, second) => Math.Abs(first - second) <= limit);
}
