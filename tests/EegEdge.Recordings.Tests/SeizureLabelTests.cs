using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Tests;

public sealed class SeizureLabelTests : RecordingTests
{
    [Theory]
    [InlineData("Onset", "Seizure", "sz_foc_ia", "sz_gen_nm_eyelidMyio", "Début de crise", "Seizure #2, no response", "Seizure1", "FNSZ")]
    [InlineData("Onset", "Seizure onset over left temporal", "seizure over T3", "Seizure at end of HV", "sz onset at distal end")]
    [InlineData("Onset", "Seizure, lights off", "seizure with fine tremor", "seizure, speech stopped", "Seizure, medication given")]
    [InlineData("Onset", "Seizure, over T3", "seizure off left temporal", "first seizure since admission", "Seizure at West End")]
    [InlineData("Onset", "non-motor seizure", "post temporal seizure", "Seizure without warning", "Patient having a seizure", "GTC")]
    [InlineData("Onset", "SZ EVENT # (PB SZ)", "eeg sz start", "SEIZURE #17 ONSET", "Comment/Seizure", "Seizure witnessed", "crisi focale")]
    [InlineData("Onset", "onset", "eeg onset", "Z CLINICAL ONSET", "Z ELECTROGRAPHIC ONS", "AD1-3 onset", "?onset ?TT1 then PST")]
    [InlineData("Onset", "Status epilepticus", "non-convulsive status epilepticus", "absence seizure")]
    [InlineData("End", "SeizureEnd", "end of sz", "Z SEIZURE OVER", "sz event over", "Seizure: end", "Seizure 2 - End", "sz_off")]
    [InlineData("End", "fine crisi", "Fin de crise", "Seizure stopped after medication", "end of focal seizure", "ictal offset")]
    [InlineData("End", "Z ELECTROGRAPHIC END", "definite off", "clinical end")]
    [InlineData("BareEnd", "offset", "offset with attenuat", "Z OVER", "Z EVENT OVER", "Z DEVOLUTION", "end", "Comment/offset")]
    [InlineData("Remark", "no seizure", "seizure-free", "anti-seizure medication", "post-ictal slowing", "Seizure medication given")]
    [InlineData("Remark", "Seizure precautions in place", "seizure pads on bed", "Patient denies seizure", "h/o seizures", "r/o seizure")]
    [InlineData("Remark", "Seizure? No", "Ativan given for seizure", "seizure button test", "seizure-like movement", "seizure onset zone")]
    [InlineData("Remark", "non-epileptic seizure", "Seizure not seen", "Hx: seizures", "had a seizure 2 days ago", "Seizure diary")]
    [InlineData("Remark", "absence of seizures", "Patient free of seizures", "lack of ictal activity", "h/o status epilepticus")]
    [InlineData("None", "Interictal spike", "size", "sleep onset", "stimulus onset", "start", "EEG start", "A1+A2 OFF", "EEG off")]
    [InlineData("None", "End of recording", "HV end", "DC offset", "Segment: REC START BP ALL EEG", "clinical over left temporal", "")]
    public void Words_tell_whether_a_text_marks_a_seizure(string expected, params string[] texts) =>
        Assert.All(texts, text => Assert.Equal(expected, SeizureWords.Classify(text).ToString()));

    [Theory]
    [InlineData("sz onset", "offset")]
    [InlineData("eeg onset", "offset")]
    [InlineData("SZ EVENT # (EEG SZ)", "Z ELECTROGRAPHIC END")]
    public void An_onset_pairs_with_the_end_marks_that_clinicians_write(string onset, string end)
    {
        var labels = SeizureLabels.Of(Save("a.edf", new(5, 0, "end"), new(100, 0.001, onset), new(260, 0, end), new(299, 0, "end")));

        Assert.Equal([new Interval(100, 260)], labels.Seizures);
        Assert.Empty(labels.Warnings);
    }

    [Fact]
    public void The_later_of_a_clinical_and_an_electrographic_end_counts() => Assert.Equal(
        [new Interval(10, 70)],
        SeizureLabels.Of(Save("a.edf", new(10, 0, "onset"), new(50, 0, "clinical end"), new(70, 0, "electrographic end"))).Seizures);

    [Fact]
    public void A_note_on_medication_is_no_seizure_and_is_named()
    {
        var labels = SeizureLabels.Of(Save("a.edf", new Annotation(10, 0, "Seizure medication given")));

        Assert.Empty(labels.Seizures);
        Assert.Contains("'Seizure medication given'", Assert.Single(labels.Warnings));
    }

    [Fact]
    public void Marks_that_the_user_names_replace_the_usual_words()
    {
        string path = Save("a.edf", new(5, 9, "seizure"), new(100, 0, "Spell 3"), new(120, 0, "offset"), new(140, 0, "calm")).Path;

        Assert.Equal(
            [new Interval(100, 140)], SeizureLabels.Of(Recording.Open(path, new() { Marks = new(["spell*"], ["CALM"]) })).Seizures);
    }

    [Theory]
    [InlineData("a.csv_bi", "# duration = 300.00 secs\n#\nchannel,start_time,stop_time,label,confidence\nTERM,20.0000,50.5000,seiz,1.0\n")]
    [InlineData("a.csv", "#\nchannel,start_time,stop_time,label\nF7-T3,0,20,bckg\nF7-T3,20,40,fnsz\nT3-T5,25,50.5,fnsz\n")]
    [InlineData("a.tse_bi", "version = tse_v1.0.0\n\n0.0000 20.0000 bckg 1.0000\n20.0000 50.5000 seiz 1.0000\n")]
    [InlineData("A_Events.TSV", "onset\tduration\ttrial_type\tvalue\n20\t30.5\tn/a\tseizure\n")]
    [InlineData("a_annotations.csv", "onset,duration,description\n20,30.5,Seizure\n")]
    public void A_label_file_beside_a_recording_labels_it(string name, string text)
    {
        Folder.Write(name, text);

        Assert.Equal([new Interval(20, 50.5)], SeizureLabels.Of(Save("a.edf")).Seizures);
    }

    [Theory]
    [InlineData("a.edf.seizures", "\0X\u0017\u00FC## time resolution: 256\0")]
    [InlineData("a_events.xlsx", "PK\u0003\u0004")]
    [InlineData("a.lbl", "version = lbl_v1.0.0\n")]
    [InlineData("a_events.tsv", "")]
    [InlineData("a.csv_bi", "channel,start_time,stop_time,label\nTERM,20,,seiz\n")]
    [InlineData("chb01-summary.txt", "Data Sampling Rate: 256 Hz\n")]
    [InlineData("Seizures-list-PN00.txt", "Not found\n")]
    public void A_label_file_that_cannot_be_read_never_means_seizure_free(string name, string text)
    {
        Folder.Write(name, text);

        Assert.Contains(name, Refusal(() => SeizureLabels.Of(Save("a.edf"))));
    }

    [Fact]
    public void Another_recordings_labels_and_a_table_of_detections_label_nothing()
    {
        Folder.Write("a_2_events.tsv", "onset\tduration\teventType\n50\t10\tsz\n");
        Folder.Write("a.tsv", "onset\tduration\teventType\n50\t10\tsz\n");
        var labels = SeizureLabels.Of(Save("a.edf"));

        Assert.Null(labels.Source);
        Assert.Contains("name it a_events.tsv", Assert.Single(labels.Warnings));
    }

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
