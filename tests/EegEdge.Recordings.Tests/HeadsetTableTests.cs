namespace EegEdge.Recordings.Tests;

/// <summary>Tables with blanks, events and markers, as headsets' programs write them.</summary>
public sealed class HeadsetTableTests : RecordingTests
{
    [Fact]
    public void A_blank_cell_concerns_its_own_column_only()
    {
        var recording = Open("time,A,SpO2\n" + Rows(500, row => $"{row / 250.0},{row},{(row == 250 ? "" : "97")}"));

        Assert.Equal([new Segment(0, 2)], recording.Select(["A"]).Recording.Segments);
        Assert.Equal(Ramp(500), Microvolts(recording, "A"));
        Assert.Equal([new(0, 1), new(1.004, 0.996)], recording.Select(["SpO2"]).Recording.Segments);
        Assert.Contains("line 252 in 'SpO2'", Assert.Single(recording.Warnings));
    }

    [Theory]
    [InlineData("copy.csv", new[] { 1f, 3 })]
    [InlineData("copy.bdf", new[] { 1f, 1, 3 })]
    public void A_copy_keeps_the_other_columns_whole(string name, float[] expected)
    {
        RecordingWriter.Write(Folder.PathOf(name), Open("time,A,B\n0,1,1\n0.004,2,\n0.008,3,3\n"));
        var copy = Recording.Open(Folder.PathOf(name));

        Assert.Equal([1, 2, 3], Microvolts(copy, "A").Take(3));
        Assert.Equal(expected, Microvolts(copy, "B").Take(expected.Length));
    }

    [Fact]
    public void A_row_that_was_cut_short_is_left_out_whole() =>
        Assert.Equal([11, 12], Microvolts(Open("time,A,B\n0,11,1\n0.004,12,1\n0.008,1")));

    [Fact]
    public void Mind_Monitors_event_rows_are_annotations_and_its_band_powers_are_no_electrodes()
    {
        static string Time(int row) => $"{new DateTime(2024, 1, 2).AddSeconds(row / 12 * 12 / 256.0):yyyy-MM-dd HH:mm:ss.fff}";
        static string Power(int row) => row == 900 ? "-Infinity" : "0.5";
        static string Event(int row, string name) => $"{Time(row)},,,,,{name}\n";
        var recording = Open(
            "TimeStamp,Delta_TP9,RAW_TP9,HSI_TP9,Battery,Elements\n" + Event(0, "/muse/event/connected MuseS-1234") +
            Rows(2560, row => $"{(row == 512 ? Event(row, "/muse/elements/blink") : "")}{Time(row)},{Power(row)},{row},1.0,80.0"));

        Assert.Equal([new Segment(0, 10)], recording.Segments);
        Assert.Equal([new(0, 0, "/muse/event/connected MuseS-1234"), new(2, 0, "/muse/elements/blink")], recording.Annotations);
        Assert.Equal(Ramp(2560), Microvolts(recording, "TP9"));
    }

    [Fact]
    public void Mind_Monitors_row_a_second_gets_the_advice_that_helps() => Assert.Contains(
        "interval to Constant", Refusal(() => Open("TimeStamp,RAW_TP9\n" + Rows(50, row => $"2024-01-02 10:00:{row:00}.120,800.5"))));

    [Theory]
    [InlineData("0.998,,,7\n", "Marker 7")]
    [InlineData("0.998,,,,button\n", "button")]
    [InlineData("0.998,,,,0.25\n", null)]
    public void A_row_for_an_event_or_another_sensor_is_no_lost_sample(string extra, string? note)
    {
        var recording = Open("time,A,B,marker,other\n" + Rows(500, row => $"{(row == 250 ? extra : "")}{row / 250.0},{row},1,0,"));

        Assert.Equal([new Segment(0, 2)], recording.Segments);
        Assert.Equal(note is null ? [] : [new Annotation(1, 0, note)], recording.Annotations);
    }

    [Theory]
    [InlineData(",0")]
    [InlineData("")]
    public void A_column_without_a_heading_holds_markers(string none)
    {
        var recording = Open("time,A\n" + Rows(1000, row => $"{row / 250.0},{row}.0{(row < 12 ? "" : row == 750 ? ",2" : none)}"));

        Assert.Equal(["A"], recording.Channels.Select(channel => channel.Label));
        Assert.Equal(Ramp(1000), Microvolts(recording));
        Assert.Equal([new Annotation(3, 0, "Marker 2")], recording.Annotations);
    }

    [Fact]
    public void A_rare_marker_after_whole_numbers_is_read_with_a_warning()
    {
        var recording = Open("time,A,\n" + Rows(1000, row => $"{row / 250.0},{row},{(row == 750 ? "start" : "")}"));

        Assert.Equal([new Annotation(3, 0, "start")], recording.Annotations);
        Assert.Contains("taken as markers", Assert.Single(recording.Warnings));
    }

    [Fact]
    public void A_sample_that_has_slipped_is_no_marker() =>
        Assert.Contains(
            "has 3 cells", Refusal(() => Open("time,A\n" + Rows(999, row => $"{row / 250.0},1.5{(row == 750 ? ",2.5" : "")}"))));

    [Theory]
    [InlineData(128)]
    [InlineData(129)]
    public void Emotivs_first_line_gives_the_rate_and_the_labels(int cycle)
    {
        var recording = Open(
            "title:a, recorded:01.01.20 12.00.00, sampling:128, subject:x, " +
            "labels:COUNTER INTERPOLATED F7 T7 RAW_CQ GYROX MARKER, chan:7\n" +
            Rows(640, row => $"{(row < 384 ? row : row + 2) % cycle},0,{4200 + row}.0,4200.0,500,1700,{(row == 128 ? 3 : 0)}"));

        Assert.Equal([("F7", 128.0, "uV"), ("T7", 128, "uV")], recording.Channels.Select(c => (c.Label, c.Rate, c.Unit)));
        Assert.Equal([new(0, 3), new(3.015625, 2)], recording.Segments);
        Assert.Equal(Ramp(640), Microvolts(recording, "F7-T7"));
        Assert.Equal([new Annotation(1, 0, "Marker 3")], recording.Annotations);
    }

    [Theory]
    [InlineData("F7-A1/A2", "T3-A1/A2")]
    [InlineData("EEG F7-A1+A2", "EEG T7-A2+A1")]
    [InlineData("F7-(M1+M2)/2", "T7-M1M2")]
    public void Linked_ears_are_one_reference(string first, string second)
    {
        var recording = Open(EdfBytes.Labelled(first, second));

        Assert.Equal((-2, 1), (Microvolts(recording, "F7-T7")[0], Microvolts(recording, "F7")[0]));
    }

    [Theory]
    [InlineData("A", 0.03, "1000 times too small for EEG; if their unit is mV")]
    [InlineData("A", 3e-5, "if their unit is V")]
    [InlineData("A (mV)", 30, "1000 times too large for EEG; if their unit is uV")]
    [InlineData("A", 30, null)]
    [InlineData("A", 0, null)]
    public void A_signal_that_would_be_EEG_in_another_unit_names_that_unit(string heading, double size, string? expected)
    {
        string advice = UnitAdvice.For(Open($"time,{heading}\n" + Rows(500, row => $"{row / 250.0},{size * Math.Sin(row)}")).Select(["A"]));

        Assert.True(expected is null ? advice is null : advice.Contains(expected), advice);
    }
}
