using EegEdge.Core;

namespace EegEdge.Analysis.Tests;

public class AlarmTests
{
    /// <summary>An epoch a letter: '.' normal, 'h' high, 'A' alarmed, '?' unjudged, '!' both; a space is a gap of 2 s.</summary>
    [Theory]
    [InlineData("..h.h.", "")]
    [InlineData("..hAA..", "4-8-10")]
    [InlineData("hA", "0-4-4")]
    [InlineData("hhAA?hA", "0-6-8 10-14-14")]
    [InlineData("hA hA", "0-4-4 6-10-10")]
    [InlineData("h hA", "0-8-8")]
    [InlineData("h??hA", "0-10-10")]
    [InlineData("h?????hA", "12-16-16")]
    [InlineData("hA!! A.", "0-4-12")]
    public void An_alarm_runs_from_the_first_high_epoch_to_the_last_alarmed_one(string story, string expected)
    {
        var epochs = story.Index().Where(mark => mark.Item != ' ').Select(mark => new Epoch(
            2 * mark.Index,
            mark.Item switch { '.' => RiskLevel.Normal, '?' or '!' => RiskLevel.Unknown, _ => RiskLevel.High },
            0, RiskLevel.Normal, [], EpochQuality.Good, [], mark.Item is 'A' or '!'));

        Assert.Equal(expected, string.Join(' ', Alarm.In(epochs).Select(alarm => $"{alarm.Onset}-{alarm.RaisedAt}-{alarm.End}")));
    }
}
