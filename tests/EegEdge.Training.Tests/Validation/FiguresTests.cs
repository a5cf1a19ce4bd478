using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Datasets;
using EegEdge.Training.Learning;
using EegEdge.Training.Validation;

namespace EegEdge.Training.Tests.Validation;

public class FiguresTests
{
    private static readonly Interval[] Whole = [new(0, 60)];

    [Fact]
    public void Sensitivity_is_a_mean_over_subjects_and_the_delay_a_median_over_seizures()
    {
        var figures = new Figures(
        [
            Events("a", Whole, new Alarm(2, 6, 50)),
            Events("a", Whole, new Alarm(4, 8, 50)),
            Events("a", Whole, new Alarm(26, 30, 40), new Alarm(44, 48, 50)),
            Events("b", Whole),
            Events("healthy", []),
        ]);

        Assert.Equal(
            (4, 3, 0.5, 0.5, 8), (figures.Seizures, figures.SeizuresFound, figures.Sensitivity, figures.F1, figures.MedianLatencySeconds));
    }

    [Fact]
    public void A_few_subjects_get_an_interval_from_their_seizures_and_not_from_resampling()
    {
        DetectorTrack found = Events("a", Whole, new Alarm(2, 6, 50)), missed = Events("b", Whole);

        var figures = new Figures([found, found, found, missed]);

        Assert.Equal(ConfidenceInterval.Wilson(1.5, 3), figures.SensitivityInterval);
        Assert.Equal((null, null), (figures.F1Interval, figures.MedianLatencyInterval));
    }

    [Fact]
    public void A_long_seizure_is_one_seizure_but_three_events_for_F1()
    {
        var figures = new Figures([DetectorTrack.Of(new Clip("f", "a", "1", "ictal", [new(0, 752)], 752), [new Alarm(0, 4, 100)])]);

        Assert.Equal((1, 1, 0.5), (figures.Seizures, figures.Sensitivity, figures.F1));
        Assert.Equal(ConfidenceInterval.Wilson(1, 1), figures.SensitivityInterval);
    }

    [Fact]
    public void A_long_recording_gives_its_seizure_free_hours_and_only_the_alarms_far_from_seizures()
    {
        var night = new Clip("f", "a", "1", "sleep", [new(1000, 1100)], 7200 + 30 + 100 + 60);

        var figures = new Figures(
            [DetectorTrack.Of(night, [new Alarm(980, 984, 1050), new(3000, 3004, 3010), new(3020, 3024, 3030), new(5000, 5004, 5010)])]);

        Assert.Equal(new BackgroundFigures("sleep", 2, 1, 1, 2, 1), Assert.Single(figures.Background));
        Assert.Equal(0, figures.MedianLatencySeconds);
    }

    [Fact]
    public void Time_in_which_no_alarm_could_be_false_is_not_background()
    {
        var figures = new Figures(
            [DetectorTrack.Of(new Clip("f", "a", "1", "k", [new(25, 60), new(140, 150)], 200), Array.Empty<Alarm>())]);

        Assert.Equal((0, null), (figures.BackgroundHours, figures.FalseAlarmsPerDay));
    }

    [Fact]
    public void The_share_of_clips_alarmed_weighs_subjects_alike()
    {
        var figures = new Figures([Events("a", [], new Alarm(0, 4, 8)), Events("b", []), Events("b", []), Events("b", [])]);

        Assert.Equal((4, 1, 0.5), Assert.Single(figures.Background.Select(kind => (kind.Clips, kind.ClipsAlarmed, kind.ShareAlarmed))));
        Assert.Equal((0, null, null, null), (figures.Seizures, figures.Sensitivity, figures.EpochAuc, figures.MedianLatencySeconds));
    }

    [Fact]
    public void Epoch_measures_leave_out_what_was_not_judged()
    {
        Epoch[] epochs =
        [
            At(0, RiskLevel.Normal, -9),
            At(2, RiskLevel.Medium, 5),
            At(4, RiskLevel.Unknown, 0),
            At(6, RiskLevel.Low, 1),
            At(8, RiskLevel.High, 9),
        ];

        var figures = new Figures([DetectorTrack.Of(new Clip("f", "a", "1", "k", [new(4, 10)], 10), epochs)]);

        Assert.Equal(0.75, figures.EpochAuc);
        Assert.Equal((0.75 - 0.25) / 0.75, figures.PerformanceIndex);
    }

    [Theory]
    [InlineData("UUUUUUU", RiskLevel.Normal)]
    [InlineData("XXXXXXY", RiskLevel.Medium)]
    [InlineData("ZZYXWZZ", RiskLevel.High)]
    [InlineData("ZZZZZYY", RiskLevel.VeryHigh)]
    public void The_code_converter_alone_takes_the_nearest_uniform_word_of_the_good_channels(string word, RiskLevel level) => Assert.Equal(
        level, PaperDetectors.CodeConverterAlone([At(0, RiskLevel.Normal, 0) with { Codes = [word, "-------"] }]).Single().Level);

    [Fact]
    public void A_papers_detector_alarms_on_the_second_high_epoch_but_not_across_a_gap_or_an_unjudged_one()
    {
        Epoch[] epochs =
        [
            At(0, RiskLevel.Low, 0),
            At(2, RiskLevel.Low, 0),
            At(10, RiskLevel.Low, 0),
            At(12, RiskLevel.Unknown, 0),
            At(14, RiskLevel.Low, 0),
        ];

        Assert.Equal([false, true, false, false, false], PaperDetectors.SvdLevel(epochs).Select(epoch => epoch.IsAlarm));
    }

    private static DetectorTrack Events(string subject, Interval[] seizures, params Alarm[] alarms) =>
        DetectorTrack.Of(new Clip("f", subject, "1", "k", seizures, 60), alarms);

    private static Epoch At(double start, RiskLevel level, int score) =>
        new(start, level, score, RiskLevel.High, [], EpochQuality.Good, [], false);
}
