using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Tests;

public sealed class EventFileTests : IDisposable
{
    private const string Header = "onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Seizures_are_written_in_the_SzCORE_form_and_read_back()
    {
        var events = new EventFile([new(1296.5, 1336.75)], 3600, new DateTime(2016, 11, 6, 13, 43, 4));
        events.Write(_folder.PathOf("e.tsv"));
        var read = EventFile.Read(_folder.PathOf("e.tsv"));

        Assert.Equal(Header + "1296.50\t40.25\tsz\tn/a\tn/a\t2016-11-06 13:43:04\t3600.00\n", File.ReadAllText(_folder.PathOf("e.tsv")));
        Assert.Equal(events.Seizures, read.Seizures);
        Assert.Equal((events.RecordingDuration, events.Start), (read.RecordingDuration, read.Start));
    }

    [Fact]
    public void A_seizure_free_file_has_one_background_row()
    {
        new EventFile([], 60).Write(_folder.PathOf("e.tsv"));
        var read = EventFile.Read(_folder.PathOf("e.tsv"));

        Assert.Equal(Header + "0.00\t60.00\tbckg\tn/a\tn/a\tn/a\t60.00\n", File.ReadAllText(_folder.PathOf("e.tsv")));
        Assert.Empty(read.Seizures);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("onset\tduration\teventType\n1296.00\t40.5\tsz_foc_ia\n")]
    [InlineData("Onset (s);Duration (s);Event Type\r\n1296,00;40,5;SZ\r\n")]
    [InlineData("onset;duration;eventType\n1.296;40,5;sz\n")]
    [InlineData("onset;duration;eventType\n1\u00A0296,0;40,5;sz\n")]
    [InlineData("onset,duration,eventType\n\"1,296\",40.5,sz\n")]
    [InlineData("onset,duration,eventType\n\"1296,0\",\"40,5\",sz\n")]
    [InlineData("onset   duration  eventType\n1.296E+3  40.5    sz\n")]
    [InlineData("onset\tduration\ttrial_type\n1296\tn/a\tseizure onset\n1300\t1\tnurse\n1336.5\tn/a\tseizure offset\n")]
    public void Every_spelling_gives_the_same_seizure(string text) =>
        Assert.Equal([new Interval(1296, 1336.5)], EventFile.Read(_folder.Write("e.tsv", text)).Seizures);

    [Theory]
    [InlineData("onset\tduration\teventType\n1,296\t40\tsz\n", "'1,296', which is not plainly one number")]
    [InlineData("onset\tduration\teventType\n00:21:36\t40\tsz\n", "'00:21:36'")]
    [InlineData("onset\tduration\teventType\n10\t-4\tsz\n", "duration as '-4'")]
    [InlineData("onset\tduration\teventType\nn/a\t4\tsz\n", "gives no onset")]
    [InlineData("onset\tduration\teventType\n#N/A\t4\tsz\n", "gives no onset")]
    [InlineData("onset\tduration\n1\t4\n", "add the column eventType")]
    public void A_fault_is_named(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => EventFile.Read(_folder.Write("e.tsv", text))).Message);

    [Fact]
    public void A_seizure_may_begin_before_the_recording() =>
        Assert.Equal([new Interval(-4, 136)], EventFile.Read(_folder.Write("e.tsv", "onset,duration,trial_type\n-4,140,seizure")).Seizures);

    [Fact]
    public void Countless_faulty_marks_give_few_warnings()
    {
        var rows = Enumerable.Range(0, 1000).Select(row => $"{row * 1000},0,sz\n");
        var events = EventFile.Read(_folder.Write("e.tsv", $"onset,duration,eventType\n{string.Concat(rows)}"));

        Assert.Equal((1000, 21), (events.Seizures.Count, events.Warnings.Count));
    }

    [Fact]
    public void An_unknown_type_is_not_dropped_in_silence() =>
        Assert.Contains("'zs'", Assert.Single(EventFile.Read(_folder.Write("e.tsv", "onset,duration,eventType\n1,2,zs")).Warnings));
}
