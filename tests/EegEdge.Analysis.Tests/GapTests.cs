using System.Globalization;
using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Tests;

public sealed class GapTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(250, 50.2)]
    [InlineData(256, 59.8)]
    [InlineData(128, 50)]
    [InlineData(500, 60)]
    public void Single_lost_samples_are_filled_close_to_their_true_values_under_mains(double rate, double mains)
    {
        double Signal(double time) => 30_000 + (20 * Tone(6, time)) + (1000 * Tone(mains, time));
        var dice = new Random(1);
        var selection = Save(rate, 20, Signal, isLost: time => time is > 1 and < 19 && dice.Next(14) == 0);

        float[] read = [.. new SampleBlocks(selection).Read().SelectMany(block => block.Rows[0][..block.Count])];

        Assert.InRange(selection.Recording.Segments.Count, 100, 800);
        Assert.Equal(20 * rate, read.Length);
        Assert.InRange(read.Select((value, n) => Math.Abs(value - Signal(n / rate))).Max(), 0, 50);
    }

    [Fact]
    public void A_lost_sample_costs_no_epoch_even_at_the_end_and_is_counted()
    {
        var result = Analyze(Save(250, 20, Seizure, isLost: time => time % 5 > 4.995));

        Assert.Equal(Enumerable.Repeat(EpochQuality.Good, 10), result.Epochs.Select(epoch => epoch.Quality));
        Assert.Equal([new Alarm(0, 4, 20)], result.Alarms);
        Assert.Equal(3, result.GapsBridged);
        Assert.Contains(result.Warnings, warning => warning.Contains("bridged 3 short gaps", StringComparison.Ordinal));
    }

    [Fact]
    public void Two_stalls_in_an_epoch_are_bridged_and_three_are_not()
    {
        var result = Analyze(Save(250, 10, Seizure, isLost: time => time is (> 4.1 and < 5.2) or (> 6 and < 7.8) && time % 0.6 < 0.4));

        Assert.Equal(
            [EpochQuality.Good, EpochQuality.Good, EpochQuality.Good, EpochQuality.FramesLost, EpochQuality.Good],
            result.Epochs.Select(epoch => epoch.Quality));
        Assert.Equal([new Alarm(0, 4, 10)], result.Alarms);
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(12, 2)]
    public void An_alarm_outlasts_a_gap_of_a_few_seconds(double gap, int alarms) =>
        Assert.Equal(alarms, Analyze(Save(250, 30, Seizure, isLost: time => time > 8.5 && time < 8.5 + gap)).Alarms.Count);

    [Fact]
    public void Losing_the_signal_in_a_seizure_is_urgent() => Assert.Equal(
        [false, false, false, true, true, true, true, true, true, true],
        Analyze(Save(250, 20, time => time < 6 ? Seizure(time) : 0, isLost: _ => false)).Epochs.Select(epoch => epoch.IsUrgent));

    private static double Tone(double hertz, double time) => Math.Sin(Math.Tau * hertz * time);

    private static double Seizure(double time) => 500 * Tone(9, time);

    private static RecordingResult Analyze(Selection selection) => Analyzer.Analyze(selection, SyntheticModel.Create(["F7-T7"]));

    private Selection Save(double rate, double seconds, Func<double, double> signal, Func<double, bool> isLost)
    {
        string path = _folder.PathOf("synthetic.csv");
        var times = Enumerable.Range(0, (int)(seconds * rate)).Select(n => n / rate).Where(time => !isLost(time));
        File.WriteAllLines(path, times.Select(time => string.Create(CultureInfo.InvariantCulture, $"{time:F7},{signal(time):F3}"))
            .Prepend("time,F7-T7"));
        return Recording.Open(path).Select(["F7-T7"]);
    }
}
