using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Tests;

public sealed class SeizureLabelTests : RecordingTests
{
    [Theory]
    [InlineData("Seizure", "Onset")]
    [InlineData("sz_foc_ia", "Onset")]
    [InlineData("Début de crise", "Onset")]
    [InlineData("Seizure #2, no response", "Onset")]
    [InlineData("SeizureEnd", "End")]
    [InlineData("end of sz", "End")]
    [InlineData("no seizure", "None")]
    [InlineData("seizure-free", "None")]
    [InlineData("anti-seizure medication", "None")]
    [InlineData("post-ictal slowing", "None")]
    [InlineData("Interictal spike", "None")]
    [InlineData("size", "None")]
    public void Words_tell_whether_a_text_marks_a_seizure(string text, string expected) =>
        Assert.Equal(expected, SeizureWords.Classify(text).ToString());

    [Fact]
    public void Annotations_give_seizures_by_duration_or_by_pairs_of_marks()
    {
        var labels = SeizureLabels.Of(Save(
            "a.edf",
            new(10, 20, "Seizure"), new(15, 0, "sz spreads"), new(100, 0, "Seizure onset"), new(150, 0, "sz spreads"),
            new(180, 0, "Seizure end"), new(200, 5, "blink"), new(290, 60, "sz")));

        Assert.Equal([new(10, 30), new(100, 180), new(290, 300)], labels.Seizures);
        Assert.Empty(labels.Warnings);
    }

    [Fact]
    public void Marks_that_lack_a_partner_or_lie_outside_are_warned_of()
    {
        var labels = SeizureLabels.Of(Save("a.edf", new(5, 0, "seizure end"), new(10, 0, "seizure"), new(400, 9, "seizure")));

        Assert.Equal([new Interval(10, 40)], labels.Seizures);
        Assert.Equal(3, labels.Warnings.Count);
    }

    [Fact]
    public void A_BIDS_events_file_overrules_the_annotations()
    {
        string events = Folder.Write("sub-01_run-01_events.tsv", "onset\tduration\teventType\n50\t10\tsz\n");
        var labels = SeizureLabels.Of(Save("sub-01_run-01_eeg.edf", new Annotation(10, 20, "Seizure")));

        Assert.Equal([new Interval(50, 60)], labels.Seizures);
        Assert.Equal(events, labels.Source);
    }

    [Fact]
    public void A_summary_tells_a_seizure_free_file_from_an_unlabelled_one()
    {
        Folder.Write(
            "chb01-summary.txt",
            "File Name: a.edf\r\nNumber of Seizures in File: 0\r\n\r\nFile Name: b.edf\r\nFile Start Time: 13:43:04\r\n" +
            "Number of Seizures in File: 1\r\nSeizure 1 Start Time:  96 seconds\r\nSeizure 1 End Time: 136 seconds\r\n\r\n" +
            "File Name: c.edf\r\nNumber of Seizures in File: 1\r\nSeizure Start Time: 96 seconds\r\n");

        Assert.Equal((0, true), SeizureLabels.Of(Save("a.edf")) is var free ? (free.Seizures.Count, free.Source is not null) : default);
        Assert.Equal([new Interval(96, 136)], SeizureLabels.Of(Save("b.edf")).Seizures);
        Assert.Contains("do not add up", Refusal(() => SeizureLabels.Of(Save("c.edf"))));
        Assert.Null(SeizureLabels.Of(Save("d.edf")).Source);
    }

    [DataTheory]
    [InlineData("chb01", 7)]
    [InlineData("chb06", 10)]
    [InlineData("chb12", 40)]
    [InlineData("chb24", 16)]
    public void The_real_summaries_give_the_published_number_of_seizures(string subject, int seizures)
    {
        string summary = RealData.PathOf($"chbmit/summaries/{subject}-summary.txt");

        Assert.Equal(seizures, Enumerable.Range(1, 46).Sum(file => ChbMitSummary.SeizuresOf(summary, $"{subject}_{file:00}.edf")?.Count));
    }

    private Recording Save(string name, params Annotation[] annotations)
    {
        EdfFile.Write(Folder.PathOf(name), ["A"], 1, [new float[300]], annotations);
        return Recording.Open(Folder.PathOf(name));
    }
}
