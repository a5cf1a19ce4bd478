using EegEdge.Core.Detection;
using EegEdge.Core.Models;

namespace EegEdge.Core.Tests.Detection;

public class AlarmRuleTests
{
    private const int Minute = 30;
    private const int Quiet = -3000;
    private const int Medium = 900;
    private const int High = 1300;

    private readonly AlarmRule _rule = new(new AlarmSettings(meanEpochs: 3, [-1000, 0, 1000, 2000], alarmEpochs: 2, largestDiscount: 1500));
    private readonly EpochReport _report = new(channels: 1);

    [Theory]
    [InlineData(-1001, RiskLevel.Normal)]
    [InlineData(-1000, RiskLevel.Low)]
    [InlineData(0, RiskLevel.Medium)]
    [InlineData(1000, RiskLevel.High)]
    [InlineData(2000, RiskLevel.VeryHigh)]
    public void A_level_begins_at_its_edge(int score, RiskLevel level)
    {
        Play(score, 1);
        Assert.Equal(level, _report.Level);
    }

    [Fact]
    public void A_cold_start_raises_no_alarm_before_the_window_is_full()
    {
        Assert.Equal([false, false, true], Play(9000, 3));
        _rule.Reset();
        Assert.Equal([false, false, true], Play(9000, 3));
    }

    [Fact]
    public void One_high_mean_raises_no_alarm()
    {
        Play(Quiet, 3);
        Assert.DoesNotContain(true, Play(High, 3));
        Assert.Equal(RiskLevel.High, _report.Level);
        Assert.DoesNotContain(true, Play(Quiet, 3));
    }

    [Fact]
    public void An_alarm_lasts_through_medium_and_ends_below_it()
    {
        Play(High, 3);
        Assert.DoesNotContain(false, Play(Medium, 5));
        Assert.Equal([false], Play(Quiet, 1));
    }

    [Fact]
    public void An_hour_of_seizure_is_never_got_used_to()
    {
        Play(High, 3);
        Assert.DoesNotContain(false, Play(High, 60 * Minute));
    }

    [Fact]
    public void A_background_that_scores_high_is_discounted_until_it_has_been_quiet()
    {
        Play(Medium, 10 * Minute);
        Assert.DoesNotContain(true, Play(High, 5));
        Play(Quiet, 40 * Minute);
        Assert.Equal(Quiet, _report.Score);
        Assert.Contains(true, Play(High, 5));
    }

    [Fact]
    public void The_discount_is_bounded()
    {
        for (int score = 500; score < 2000; score++)
        {
            Play(score, 1);
        }

        Play(2000, 3);
        Assert.Equal(500, _report.Score);
    }

    [Fact]
    public void An_alarm_outlasts_four_unjudged_epochs_and_stays_urgent_after_more()
    {
        Play(High, 3);
        Assert.Equal([true, true, true, true, false, false], Skip(6));
        Assert.True(_report.IsUrgent);
        Assert.Equal([false, false, true], Play(High, 3));
        Assert.False(_report.IsUrgent);
    }

    [Fact]
    public void Evidence_adds_up_across_unjudged_epochs() => Assert.Equal(
        [false, false, false, false, false, false, true],
        [.. Play(High, 1), .. Skip(2), .. Play(High, 1), .. Skip(2), .. Play(High, 1)]);

    [Theory]
    [InlineData(0, true)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void Losing_the_signal_is_urgent_only_just_after_high(int quietEpochs, bool isUrgent)
    {
        Play(High, 1);
        Play(Quiet, quietEpochs);
        Assert.DoesNotContain(true, Skip(100));
        Assert.Equal(isUrgent, _report.IsUrgent);
    }

    [Fact]
    public void A_bridged_stall_cannot_end_an_alarm_and_a_fifth_in_a_row_is_not_judged()
    {
        Play(High, 3);
        for (int epoch = 0; epoch < 4; epoch++)
        {
            Assert.True(_rule.Admit(framesLost: 100));
            Assert.Equal([true], Play(Quiet, 1));
        }

        Assert.False(_rule.Admit(framesLost: 100));
        Assert.True(_rule.Admit(framesLost: 30));
        Assert.Equal([false], Play(Quiet, 1));
    }

    private bool[] Skip(int epochs) => [.. Enumerable.Range(0, epochs).Select(_ =>
    {
        _rule.Skip(_report);
        return _report.IsAlarm;
    })];

    private bool[] Play(int score, int epochs) => [.. Enumerable.Range(0, epochs).Select(_ =>
    {
        _rule.Judge(score, _report);
        return _report.IsAlarm;
    })];
}
