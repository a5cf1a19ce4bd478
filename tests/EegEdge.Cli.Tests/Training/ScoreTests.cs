namespace EegEdge.Cli.Tests.Training;

public sealed class ScoreTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Gives_the_counts_and_measures_of_SzCORE()
    {
        string truth = Events("truth.tsv", "100.00\t40.00\tsz", "2000.00\t30.00\tsz_foc");
        string alarms = Events("alarms.tsv", "190.00\t5.00\tsz", "1000.00\t10.00\tsz", "1050.00\t10.00\tsz", "3000.00\t10.00\tsz");

        Assert.StartsWith(
            """{"truePositives":1,"falsePositives":2,"falseNegatives":1,""" +
            "\"sensitivity\":0.5,\"precision\":0.3333333333333333,\"f1\":0.4,\"falseAlarmsPerDay\":48,",
            Tool.Run("score", truth, alarms, "--json").Out);
        Assert.Matches(@"False alarms a day +48\.0", Tool.Run("score", truth, alarms).Out);
    }

    [Fact]
    public void No_detections_score_zero_and_no_seizures_leave_sensitivity_undefined()
    {
        string quiet = Events("quiet.tsv", "0.00\t3600.00\tbckg"), one = Events("one.tsv", "100.00\t40.00\tsz");

        Assert.Contains("\"sensitivity\":0,\"precision\":0,\"f1\":0,", Tool.Run("score", one, quiet, "--json").Out);
        Assert.Contains(
            "\"sensitivity\":null,\"precision\":0,\"f1\":0,\"falseAlarmsPerDay\":24", Tool.Run("score", quiet, one, "--json").Out);
    }

    [Fact]
    public void Warns_of_lengths_that_are_unknown_or_differ()
    {
        string bids = _folder.Write("bids.tsv", "onset\tduration\ttrial_type\n5\t9\tseizure\n");
        string brief = _folder.Write("brief.tsv", "onset\tduration\teventType\trecordingDuration\n5\t9\tsz\t60\n");

        Assert.Contains("false alarms a day are unknown", Tool.Run("score", bids, bids).Error);
        Assert.Contains("the same recording?", Tool.Run("score", Events("hour.tsv", "5\t9\tsz"), brief).Error);
    }

    private string Events(string name, params string[] rows) => _folder.Write(
        name,
        "onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration\n" +
        string.Concat(rows.Select(row => $"{row}\tn/a\tn/a\t2016-11-06 13:43:04\t3600.00\n")));
}
