using CsCheck;
using EegEdge.Recordings.Export;
using Signal = EegEdge.Recordings.Tests.EdfBytes.Signal;

namespace EegEdge.Recordings.Tests;

public sealed class ExportTests : RecordingTests
{
    private static readonly EdfBytes Annotated = new(
        new Signal("F7", 100), new Signal("T7", 100) { Unit = "\u00B5V", Code = sample => -sample })
    {
        Reserved = "EDF+D",
        Notes = ["+0||\0+0.5~2|=1+1|\0+0.75|D\u00E9but, \"x\"|", "+1||", "+10||"],
    };

    private List<string> _warnings;

    [Theory]
    [InlineData("a.edf")]
    [InlineData("a.bdf")]
    [InlineData("a.csv")]
    public void Samples_gaps_and_annotations_survive_each_format(string name)
    {
        var original = Open(Annotated);
        var copy = Convert(original, name);

        Assert.Equal(
            [("F7", "uV", 100.0), ("T7", "uV", 100.0)], copy.Channels.Select(channel => (channel.Label, channel.Unit, channel.Rate)));
        Assert.Equal(original.Segments, copy.Segments);
        Assert.Equal(original.Annotations, copy.Annotations);
        Assert.Equal(Microvolts(original, "F7-T7"), Microvolts(copy, "F7-T7"));
    }

    [Fact]
    public void An_annotation_is_no_formula_in_a_spreadsheet() =>
        Assert.Contains("0.5,50,-50,'=1+1,2", File.ReadAllLines(Convert(Open(Annotated), "a.csv").Path));

    [Fact]
    public void A_tables_decimals_survive_sixteen_bits()
    {
        var original = Open("time,A\n" + Rows(512, row => $"{row / 256.0},{(row * 7.3) - 2000:0.0}"));

        Assert.Equal(Microvolts(original), Microvolts(Convert(original, "a.edf")));
        Assert.Contains("microvolts are assumed", Assert.Single(_warnings));
    }

    [Fact]
    public void Any_signal_comes_back_within_half_a_step() =>
        Gen.Select(Gen.Double[-1, 1].Array[1, 600], OneOf(1e-3, 1, 2e5), OneOf(173.61, 250, 256, 0.5), OneOf("a.edf", "a.bdf")).Always(
            (shape, scale, rate, name) =>
            {
                var original = Open(Rows(shape.Length, row => $"{shape[row] * scale:R}"), new() { Rate = rate });
                var copy = Convert(original, name);
                double[] read = Values(copy, copy.Channels[0]);

                Assert.Equal(rate, copy.Channels[0].Rate, rate * 1e-6);
                Assert.All(
                    shape.Index(), sample => Assert.Equal(sample.Item * scale, read[sample.Index], copy.Channels[0].Origin.Gain * 0.501));
                Assert.Equal(read.Length > shape.Length, copy.Annotations.Any(note => note.Text == "padding"));
            },
            iter: 40);

    [Fact]
    public void Losing_detail_to_sixteen_bits_is_warned_of()
    {
        Convert(Open("A (uV)\n-90000.01\n90000.02\n", new() { Rate = 2 }), "a.edf");

        Assert.Contains("a .bdf file would keep", Assert.Single(_warnings));
    }

    [Fact]
    public void Padding_never_closes_a_gap()
    {
        var original = Open("time,A (uV)\n" + Rows(1000, row => $"{(row < 257 ? row : row + 2) / 256.0},{row}"));
        var copy = Convert(original, "a.edf");

        Assert.Equal([0, 259 / 256.0], copy.Segments.Select(segment => segment.Start), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal(257, copy.Select(["A"]).ReadSegments().Last()[0][0]);
        Assert.Contains(_warnings, warning => warning.Contains("left out"));
    }

    [Fact]
    public void Slower_channels_keep_their_rate_in_EDF_and_are_held_in_CSV()
    {
        var original = Open(
            new EdfBytes(new Signal("Pulse", 10) { Unit = "bpm" }, new Signal("-") { Digital = (0, 0) }, new Signal("A", 20)));
        var table = Convert(original, "a.csv");

        Assert.Equal([0, 0, 1, 1, 2], Values(table, table.Channels[0])[..5]);
        Assert.Equal([("bpm", 10.0), ("uV", 20.0)], Convert(original, "a.edf").Channels.Select(channel => (channel.Unit, channel.Rate)));
    }

    [Fact]
    public void Channels_can_be_picked_or_derived()
    {
        var original = Open(Annotated);

        Assert.Equal(["T7"], Convert(original, "a.edf", "t3").Channels.Select(channel => channel.Label));
        Assert.Equal(Ramp(300).Select(value => 2 * value), Microvolts(Convert(original, "b.edf", "F7-T7", "T7"), "F7-T7"));
    }

    [OtherReadersFact]
    public void MNE_and_EDFlib_read_what_is_written()
    {
        var sloppy = Annotated with { Notes = ["+0.25||\0+0.5~1|D\u00E9but|", "+1.25||"], RecordingId = "ward 3", StatedRecords = "-1" };
        Recording[] copies =
        [
            Convert(Open(sloppy), "a.edf"),
            Convert(Open(sloppy with { Start = "never" }), "b.bdf"),
            Convert(Open(Rows(4097, row => $"{100 * Math.Sin(row)}"), new() { Rate = 173.61 }), "c.edf"),
            Convert(Open(Rows(257, row => $"{row * 1e-6}"), new() { Rate = 256, Unit = "V" }), "d.bdf"),
        ];

        OtherReaders.AssertAgree(["mne", "edflib"], copies, Values);
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private Recording Convert(Recording original, string name, params string[] channels)
    {
        _warnings = RecordingExport.Write(
            original, Folder.PathOf(name), Enum.Parse<ExportFormat>(name[^3..], true), channels.Length == 0 ? null : channels);
        return Recording.Open(Folder.PathOf(name));
    }
}
