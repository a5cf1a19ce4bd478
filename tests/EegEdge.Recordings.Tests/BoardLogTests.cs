namespace EegEdge.Recordings.Tests;

public sealed class BoardLogTests : RecordingTests
{
    private const string Preamble = "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 250 Hz\n";
    private const string Columns =
        "Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Timestamp, Marker Channel, Timestamp (Formatted)\n";

    [Fact]
    public void The_stated_rate_holds_against_bunched_time_stamps()
    {
        var recording = Open(Preamble + Columns + Rows(1500, row => GuiRow(row, marker: row == 500 ? 2 : 0)));

        Assert.Equal(
            [("EXG Channel 0", 250.0, "uV"), ("EXG Channel 1", 250, "uV")], recording.Channels.Select(c => (c.Label, c.Rate, c.Unit)));
        Assert.Equal(Ramp(1500), Microvolts(recording));
        Assert.Equal([new Annotation(2, 0, "Marker 2")], recording.Annotations);
        Assert.Empty(recording.Warnings);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(2560)]
    public void Lost_packets_are_a_gap_even_when_the_counter_comes_full_circle(int lost)
    {
        var recording = Open(Preamble + Columns + Rows(1000, row => GuiRow(row < 500 ? row : row + lost)));

        Assert.Equal([2, 2], recording.Segments.Select(segment => segment.Duration));
        Assert.Equal(2 + (lost / 250.0), recording.Segments[1].Start, lost < 256 ? 1e-9 : 0.5);
    }

    [Fact]
    public void The_oldest_logs_do_not_count_their_channels()
    {
        string inputs = string.Concat(Enumerable.Repeat(", 1.50", 11));
        var recording = Open("%OpenBCI Raw EEG Data\n%\n%Sample Rate = 250.0 Hz\n" + Rows(250, row => $"{row}{inputs}"));

        Assert.Equal((8, 1), (recording.Channels.Count, recording.DurationSeconds));
    }

    [Fact]
    public void Commas_both_between_and_inside_numbers_are_refused() =>
        Assert.Contains(
            "commas both between and inside", Refusal(() => Open(Preamble + Rows(9, row => $"{row}, 61379,36, -492,89, 0,040"))));

    [Theory]
    [InlineData(24, 8, 250, "\t")]
    [InlineData(24, 8, 1000, ",")]
    [InlineData(32, 16, 125, "\t")]
    public void A_BrainFlow_file_is_told_by_its_columns(int columns, int channels, int rate, string separator)
    {
        string Filler() => string.Concat(Enumerable.Repeat($"0.000000{separator}", columns - 4));
        var recording = Open(Rows(
            6 * rate, row =>
                $"{row % 256:F6}{separator}{row:F6}{separator}{Filler()}{1.7e9 + (row / 25 * 25.0 / rate):F6}{separator}0.000000"));

        Assert.Equal((channels, rate), (recording.Channels.Count, recording.Channels[0].Rate));
        Assert.Equal(Ramp(6 * rate), Microvolts(recording));
        Assert.Contains("states no rate", Assert.Single(recording.Warnings));
    }

    [DataFact]
    public void Both_of_the_GUIs_formats_give_the_same_real_recording()
    {
        var old = Recording.Open(RealData.PathOf("openbci/OpenBCI-sampleData-1-blinks-jawClench-alpha.txt"));
        var recent = Recording.Open(RealData.PathOf("openbci/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt"));

        Assert.Equal([new Segment(0, 89.96)], old.Segments);
        Assert.Equal(1740.11f, Microvolts(old, "8")[0]);
        Assert.Equal(Microvolts(old, "8"), Microvolts(recent, "EXG Channel 7"));
    }

    private static FormattableString GuiRow(int packet, int marker = 0) =>
        $"{packet % 256:F1}, {packet:F2}, -7.25, 0.04, {1.7e9 + (packet / 100 * 0.4):0.#########E0}, {marker:F1}, 2023-11-14 22:13:20.000";
}
