using System.Text;

namespace EegEdge.Recordings.Tests;

public sealed class BrainVisionTests : RecordingTests
{
    private const int Samples = 500;
    private const string Begin = "Mk1=New Segment,,1,1,0,20240102030405000000\n";
    private const string Notes = "Mk2=Stimulus,S  1,126,1,0\nMk3=Comment,Seizure\\1 focal,251,125,0\n";

    [OtherReadersFact]
    public void Every_data_format_gives_what_MNE_reads()
    {
        Recording[] recordings =
        [
            .. from format in new[] { "INT_16", "INT_32", "IEEE_FLOAT_32", "ASCII" }
               from orientation in new[] { "MULTIPLEXED", "VECTORIZED" }
               where format != "ASCII" || orientation == "MULTIPLEXED"
               select Recording.Open(Save($"{format}-{orientation}", format, orientation)),
        ];

        OtherReaders.AssertAgree(
            ["mne"], recordings, (recording, channel) => [.. Microvolts(recording, channel.Label).Select(x => (double)x)]);
    }

    [Fact]
    public void The_header_gives_the_scales_and_the_markers_give_the_start_and_the_annotations()
    {
        var recording = Recording.Open(Save("a"));

        Assert.Equal(("BrainVision", 2, new DateTime(2024, 1, 2, 3, 4, 5)), (recording.Format, recording.DurationSeconds, recording.Start));
        Assert.Equal(Ramp(Samples).Select(sample => (0.5f * sample) + sample), Microvolts(recording, "F7-T7"));
        Assert.Equal([new(0.5, 0, "Stimulus/S  1"), new(1, 0.5, "Comment/Seizure, focal")], recording.Annotations);
        Assert.Empty(recording.Warnings);
    }

    [Fact]
    public void A_later_segments_date_shows_the_pause_before_it()
    {
        var recording = Recording.Open(Save("a", markers: Begin + "Mk2=New Segment,,251,1,0,20240102030415000000\nMk3=Comment,x,376,1,0"));

        Assert.Equal([new(0, 1), new(10, 1)], recording.Segments);
        Assert.Equal(10.5, Assert.Single(recording.Annotations).Onset);
    }

    [Fact]
    public void Files_that_were_renamed_are_found_by_their_new_name()
    {
        Save("a");
        Array.ForEach([".vhdr", ".eeg", ".vmrk"], ending => File.Move(Folder.PathOf($"a{ending}"), Folder.PathOf($"b{ending}")));
        var recording = Recording.Open(Folder.PathOf("b.vhdr"));

        Assert.Equal((2, 2, 2), (recording.DurationSeconds, recording.Annotations.Count, recording.Warnings.Count));
    }

    [Fact]
    public void A_missing_data_file_is_named_also_after_a_byte_order_mark()
    {
        string header = Save("a");
        File.WriteAllText(header, File.ReadAllText(header), Encoding.UTF8);
        File.Delete(Folder.PathOf("a.eeg"));

        Assert.Contains("a.eeg, which does not exist", Refusal(() => Recording.Open(header)));
    }

    [Theory]
    [InlineData("a.eeg")]
    [InlineData("a.vmrk")]
    public void Another_part_points_to_the_header(string part) =>
        Assert.Contains(Save("a"), Refusal(() => Recording.Open(Folder.PathOf(part))));

    [Theory]
    [InlineData("SamplingInterval=4000", "SamplingInterval=0", "gives SamplingInterval as '0'")]
    [InlineData("NumberOfChannels=2", "NumberOfChannels=3", "does not give Ch3")]
    [InlineData("INT_16", "INT_24", "gives BinaryFormat as 'INT_24'")]
    [InlineData("DataPoints=500", "DataPoints=600", "does not fit the length")]
    public void A_fault_is_named(string good, string bad, string expected)
    {
        string header = Save("a", orientation: "VECTORIZED");
        File.WriteAllText(header, File.ReadAllText(header).Replace(good, bad));

        Assert.Contains(expected, Refusal(() => Recording.Open(header)));
    }

    /// <summary>F7 stores each sample's number in half microvolts, and T3 its negative in thousandths of a millivolt.</summary>
    private string Save(string name, string format = "INT_16", string orientation = "MULTIPLEXED", string markers = Begin + Notes)
    {
        var codes = Enumerable.Range(0, 2 * Samples).Select(i => orientation == "MULTIPLEXED"
            ? i / 2 * (i % 2 == 0 ? 1 : -1)
            : i % Samples * (i < Samples ? 1 : -1));
        File.WriteAllBytes(Folder.PathOf($"{name}.eeg"), [.. codes.SelectMany((code, i) => format switch
        {
            "INT_16" => BitConverter.GetBytes((short)code),
            "INT_32" => BitConverter.GetBytes(code),
            "IEEE_FLOAT_32" => BitConverter.GetBytes((float)code),
            _ => Encoding.ASCII.GetBytes(FormattableString.Invariant($"{code}{(i % 2 == 0 ? " " : "\n")}")),
        })]);
        Folder.Write($"{name}.vmrk", $"Brain Vision Data Exchange Marker File, Version 1.0\n\n[Marker Infos]\n; Mk<n>=<Type>\n{markers}");
        return Folder.Write($"{name}.vhdr", $"""
            Brain Vision Data Exchange Header File Version 1.0
            ; Synthetic

            [Common Infos]
            Codepage=UTF-8
            DataFile={name}.eeg
            MarkerFile={name}.vmrk
            DataFormat={(format == "ASCII" ? format : "BINARY")}
            DataOrientation={orientation}
            NumberOfChannels=2
            DataPoints={Samples}
            SamplingInterval=4000

            {(format == "ASCII" ? "[ASCII Infos]\nDecimalSymbol=.\nSkipLines=0" : $"[Binary Infos]\nBinaryFormat={format}")}

            [Channel Infos]
            Ch1=F7,,0.5,µV
            Ch2=T3,,0.001,mV

            [Comment]
            NumberOfChannels=99
            """);
    }
}
