using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Tests;

/// <summary>The built-in model on real EEG that has been spoilt, or that only looks spoilt.</summary>
public class RealSignalTests
{
    private static readonly Model BuiltIn = ModelFile.Load(null);

    [DataTheory]
    [InlineData("lost-sample-each-5s.csv")]
    [InlineData("cyton-lost-packet-each-5s.txt", "1", "2", "3", "4")]
    public void A_seizure_with_lost_samples_gives_ten_judged_epochs_and_one_alarm(string file, params string[] channels)
    {
        var result = Analyze("reported/" + file, channels);
        Assert.Equal((10, 1), (result.Epochs.Count(epoch => epoch.Score is not null), result.Alarms.Count));
    }

    [DataTheory]
    [InlineData("railed-0.1s-in-seizure.bdf")]
    [InlineData("railed-1s-in-5.bdf")]
    public void A_seizure_that_touches_the_rail_gives_one_unbroken_alarm(string file) => Assert.Single(Analyze("reported/" + file).Alarms);

    [DataTheory]
    [InlineData("hum-4mV-and-noise.bdf", ChannelQuality.Hum)]
    [InlineData("hum-clipped-at-file-range.edf", ChannelQuality.Clipped)]
    public void Hum_alone_has_no_level(string file, ChannelQuality reason) =>
        Assert.Equal(Enumerable.Repeat(reason, 40), Analyze("reported/" + file).Epochs.SelectMany(epoch => epoch.Channels));

    [DataFact]
    public void EEG_under_hum_from_a_real_ADS1299_is_judged_throughout() => Assert.Equal(
        [EpochQuality.Good],
        Analyze("openbci/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt", "1", "2", "3", "4").Epochs.Select(epoch => epoch.Quality).Distinct());

    [DataFact]
    public void Under_one_channel_epoch_in_a_thousand_of_the_seizures_is_taken_for_an_artefact()
    {
        var qualities = Seizures().SelectMany(clip => Analyzer.Measure(clip, BuiltIn.Settings))
            .SelectMany(epoch => epoch.Channels).ToList();

        Assert.InRange(qualities.Count, 15_000, 25_000);
        Assert.InRange(qualities.Count(quality => quality >= ChannelQuality.Hum), 0, qualities.Count / 1000);
    }

    [DataTheory]
    [InlineData(50.05)]
    [InlineData(59.95)]
    public void The_device_finds_nearly_the_same_seizures_when_it_loses_a_frame_in_twenty_under_mains(double mains)
    {
        var found = Seizures().Where((_, i) => i % 2 == 0)
            .Select(clip => (Whole: Alarms(clip, mains, lostShare: 0), Lossy: Alarms(clip, mains, lostShare: 0.05))).ToList();

        Assert.InRange(found.Count(clip => clip.Whole), 45, found.Count);
        Assert.InRange(found.Count(clip => clip.Whole != clip.Lossy), 0, found.Count / 16);
    }

    private static RecordingResult Analyze(string file, params string[] channels) =>
        Analyzer.Analyze(Recording.Open(RealData.PathOf(file)).Select(channels.Length > 0 ? channels : BuiltIn.Derivations), BuiltIn);

    private static IEnumerable<Selection> Seizures() => File.ReadLines(RealData.PathOf("wider.csv")).Select(line => line.Split(','))
        .Where(cells => cells[2] == "seizure").Select(cells => Recording.Open(RealData.PathOf(cells[0])).Select(BuiltIn.Derivations));

    /// <summary>Whether the device's own pipeline raises an alarm, with 1 mV of mains added.</summary>
    private static bool Alarms(Selection clip, double mains, double lostShare)
    {
        var pipeline = new Pipeline(BuiltIn, Montage.Resolve(BuiltIn.Derivations, BuiltIn.Derivations, [0, 3, 6, 9], ""), 12, 250);
        var dice = new Random(1);
        int[] codes = new int[4];
        long frame = 0;
        foreach (var block in CodeBlocks.Read(clip, 250))
        {
            for (int n = 0; n < block.Count && !pipeline.Report.IsAlarm; n++)
            {
                block.CopyFrame(n, codes);
                int hum = (int)(1000 / Units.MicrovoltsPerCode * Math.Sin(Math.Tau * mains * frame++ / 250));
                if (dice.NextDouble() < lostShare)
                {
                    pipeline.AddLostFrames(1);
                }
                else
                {
                    pipeline.AddFrame(AdcCodes.ToBytes(codes.Select(code => code + hum)));
                }

                while (pipeline.Step() != StepResult.Idle)
                {
                }
            }
        }

        return pipeline.Report.IsAlarm;
    }
}
