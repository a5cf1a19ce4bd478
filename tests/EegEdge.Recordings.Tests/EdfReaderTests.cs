using CsCheck;
using Signal = EegEdge.Recordings.Tests.EdfBytes.Signal;

namespace EegEdge.Recordings.Tests;

public sealed class EdfReaderTests : RecordingTests
{
    private static readonly EdfBytes Plain = new(new Signal("F7-T7"));

    [Theory]
    [InlineData(false, 32767)]
    [InlineData(true, 8388607)]
    public void Codes_are_little_endian_twos_complement_and_scaled_linearly(bool isBdf, int largest)
    {
        var signal = new Signal("A", 37)
        {
            Digital = (-largest, largest),
            Physical = ("300", "-100"),
            Code = sample => ((sample % 3) - 1) * largest,
        };

        float[] read = Microvolts(Open(new EdfBytes(signal) { IsBdf = isBdf }));

        Assert.Equal(Enumerable.Range(0, 111).Select(sample => 300f - (200 * (sample % 3))), read);
    }

    [Theory]
    [InlineData("FT10-T8", 0)]
    [InlineData("F8-T8", 1)]
    public void A_repeated_label_is_warned_of_unless_it_is_CHB_MITs_own(string between, int warnings) =>
        Assert.Equal(warnings, Open(EdfBytes.Labelled("T8-P8", between, "T8-P8")).Warnings.Count);

    [Fact]
    public void A_gap_past_the_duration_limit_is_refused() => Assert.Contains(
        "exceeds the limit", Refusal(() => Open(EdfBytes.Labelled("A") with { Reserved = "EDF+D", Notes = ["+0||", "+200000000||"] })));

    [Fact]
    public void Block_size_and_record_size_never_change_the_samples() => Gen.Select(Gen.Int[1, 700], Gen.Int[1, 3000]).Always(
        (samples, length) =>
        {
            using var reader = Open(new EdfBytes(new Signal("ECG", 3), new Signal("A", samples))).Select(["A"]).OpenReader();
            List<float> read = [];
            float[][] block = reader.NewBlock(length);
            reader.NextSegment();
            for (int count; (count = reader.Read(block)) > 0;)
            {
                read.AddRange(block[0][..count]);
            }

            Assert.Equal(Ramp(3 * samples), read);
        },
        iter: 30);

    [Fact]
    public void A_record_larger_than_the_read_buffer_is_read_in_pieces()
    {
        var file = new EdfBytes(new Signal("Fast", 150_000), new Signal("A", 3000)) { Records = 2, RecordSeconds = "600" };

        Assert.Equal(Ramp(6000), Microvolts(Open(file), "A"));
    }

    [Fact]
    public void Rates_may_be_mixed_and_fractional()
    {
        var recording = Open(new EdfBytes(new Signal("A", 5), new Signal("B", 1)) { RecordSeconds = "0,4" });

        Assert.Equal([12.5, 2.5], recording.Channels.Select(channel => channel.Rate));
        Assert.Equal(1.2, recording.DurationSeconds, 1e-9);
        Assert.Contains("'A' at 12.5 Hz and 'B' at 2.5 Hz", Refusal(() => recording.Select(["A", "B"])));
    }

    [Theory]
    [InlineData("-1", 0, 12, "does not give the number")]
    [InlineData("", 0, 12, "does not give the number")]
    [InlineData("1", 0, 12, "gives 1 data record,")]
    [InlineData("3", 3, 8, "the last 1 s are lost")]
    [InlineData("99999999", 0, 12, "holds 3 of its 99999999")]
    public void The_files_length_settles_the_number_of_records(string stated, int cutBytes, int samples, string warning)
    {
        var recording = Open((Plain with { StatedRecords = stated }).ToArray()[..^cutBytes]);

        Assert.Equal(Ramp(samples), Microvolts(recording));
        Assert.Contains(warning, Assert.Single(recording.Warnings));
    }

    [Fact]
    public void A_wrong_header_size_is_overruled() => Assert.Equal(Ramp(12), Microvolts(Open(Plain with { HeaderBytes = "256" })));

    [Theory]
    [InlineData("02.03.2112.30.45", "", "2021-03-02T12:30:45")]
    [InlineData("02.03.8512:30:45", "", "1985-03-02T12:30:45")]
    [InlineData("02.03.yy12.30.45", "Startdate 02-MAR-2090 X X X", "2090-03-02T12:30:45")]
    [InlineData("01.01.8500.00.00", "Startdate X X X X", null)]
    public void The_start_follows_the_clipping_date(string start, string id, string? expected)
    {
        var recording = Open(Plain with { Start = start, RecordingId = id });

        Assert.Equal(expected, recording.Start?.ToString("s"));
        Assert.Empty(recording.Warnings);
    }

    [Theory]
    [InlineData("02.03.2112.30.75")]
    [InlineData("30.02.2112.30.45")]
    [InlineData("00.00.0000.00.00")]
    [InlineData("")]
    public void An_impossible_start_is_unknown_and_a_warning(string start)
    {
        var recording = Open(Plain with { Start = start });

        Assert.Null(recording.Start);
        Assert.Contains("no possible date", Assert.Single(recording.Warnings));
    }

    [Theory]
    [InlineData("EDF+D")]
    [InlineData("EDF+C")]
    public void A_jump_in_the_time_stamps_is_a_gap_that_no_read_crosses(string kind)
    {
        var recording = Open(Plain with { Reserved = kind, Notes = ["+0||", "+1||", "+60.5||"] });

        Assert.Equal([new(0, 2), new(60.5, 1)], recording.Segments);
        Assert.Equal((61.5, 3), (recording.DurationSeconds, recording.RecordedSeconds));
        Assert.Equal([8, 4], recording.Select(["1"]).ReadSegments().Select(segment => segment[0].Length));
    }

    [Fact]
    public void A_segment_that_is_left_unread_is_skipped()
    {
        using var reader = Open(Plain with { Reserved = "EDF+D", Notes = ["+0||", "+9||"] }).Select(["1"]).OpenReader();
        float[][] block = reader.NewBlock(4);

        Assert.True(reader.NextSegment() && reader.NextSegment());
        Assert.Equal(4, reader.Read(block));
        Assert.Equal([4, 5, 6, 7], block[0]);
        Assert.False(reader.NextSegment());
    }

    [Fact]
    public void Stamps_that_are_missing_or_run_backwards_make_no_gap()
    {
        var recording = Open(Plain with { Reserved = "EDF+C", Notes = ["+0||", "+0||", "", "+3||"] });

        Assert.Equal([new Segment(0, 4)], recording.Segments);
        Assert.Contains("2 data records", Assert.Single(recording.Warnings));
    }

    [Fact]
    public void Annotations_are_sorted_decoded_and_counted_from_the_first_sample()
    {
        var recording = Open(Plain with
        {
            Reserved = "EDF+C",
            Notes = ["+0.25||\0+2.25~1,5|D\u00E9but|D\u00C3\u00A9but|", "+1.25||+0.75|no null before|\0junk\0-0.75|early|"],
        });

        Assert.Equal(
            [new(-1, 0, "early"), new(0.5, 0, "no null before"), new(2, 1.5, "Début"), new(2, 1.5, "Début")], recording.Annotations);
        Assert.Equal(250, recording.Start.Value.Millisecond);
        Assert.Equal(["1 annotation could not be read."], recording.Warnings);
    }

    [Fact]
    public void A_file_of_annotations_alone_opens_but_has_nothing_to_select()
    {
        var recording = Open(new EdfBytes { RecordSeconds = "0", Reserved = "EDF+C", Notes = ["+0||\0+30~30|Sleep stage 2|"] });

        Assert.Equal([new Annotation(30, 30, "Sleep stage 2")], recording.Annotations);
        Assert.Contains("no signals", Refusal(() => recording.Select(["F7-T7"])));
    }

    [Fact]
    public void Samples_at_the_digital_rails_are_marked_in_every_signal_that_uses_them()
    {
        var clipped = new Signal("F7", 20) { Digital = (-100, 100), Code = sample => sample switch { 9 => 100, 19 => -100, _ => 99 } };
        using var reader = Open(new EdfBytes(clipped, new Signal("T7", 20))).Select(["F7-T7", "T7"]).OpenReader();
        bool[][] railed = [new bool[20], new bool[20]];

        reader.NextSegment();
        reader.Read(reader.NewBlock(20), railed);

        Assert.Equal([9, 19], railed[0].Index().Where(mark => mark.Item).Select(mark => mark.Index));
        Assert.DoesNotContain(true, railed[1]);
    }

    [Theory]
    [InlineData(252, "9999", "number of signals is '9999'")]
    [InlineData(252, "4096", "the file ends after")]
    [InlineData(244, "0       ", "record duration '0'")]
    [InlineData(244, "1e-9    ", "record duration '1e-9'")]
    [InlineData(472, "-4      ", "samples a record of signal 1 is '-4'")]
    [InlineData(472, "99999999", "no rate")]
    [InlineData(472, "999999  ", "ends before its first data record")]
    public void A_header_that_claims_the_impossible_is_refused_without_a_large_allocation(int position, string field, string expected)
    {
        byte[] bytes = Plain.ToArray();
        System.Text.Encoding.ASCII.GetBytes(field).CopyTo(bytes, position);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains(expected, Refusal(() => Open(bytes)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500_000);
    }

    [Fact]
    public void A_missing_file_and_a_folder_are_named()
    {
        Assert.Contains("does not exist", Assert.Throws<FileNotFoundException>(() => Recording.Open(Folder.PathOf("no/a.edf"))).Message);
        Assert.Contains("is a folder", Assert.Throws<IOException>(() => Recording.Open(Folder.Root)).Message);
    }
}
