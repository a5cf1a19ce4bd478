using EegEdge.Recordings.Edf;

namespace EegEdge.Recordings.Tests;

public sealed class LiveBdfWriterTests : RecordingTests
{
    private const double MicrovoltsPerCode = 187_500.0 / 8_388_607;

    private string Output => Folder.PathOf("live.bdf");

    [Fact]
    public void Codes_markers_and_gaps_come_back()
    {
        using (var writer = Create())
        {
            Feed(writer, 260);
            writer.AddGap(240);
            Feed(writer, 250);
            writer.AddMarker("felt é");
            writer.AddMarker(new string('é', 100));
        }

        var recording = Recording.Open(Output);

        Assert.Equal("BDF+D", recording.Format);
        Assert.Equal([new(0, 1), new(2, 1)], recording.Segments);
        Assert.Equal(
            [new(1, 1, "gap"), new(3, 0, "felt é"), new(3, 0, new string('é', 32))],
            recording.Annotations.OrderBy(note => (note.Onset, note.Text.Length)));
        Assert.Equal(
            Enumerable.Range(0, 500).Select(frame => -8_388_607.0 + (frame % 250)),
            Values(recording, recording.Channels[1]).Select(value => Math.Round(value / MicrovoltsPerCode)));
    }

    [Fact]
    public void The_file_is_whole_after_every_frame_without_being_closed()
    {
        using var writer = Create();
        writer.AddMarker("first");
        for (int frames = 1; frames <= 80; frames++)
        {
            writer.AddFrame([1, 2]);
            var recording = Recording.Open(Output);

            Assert.Equal(frames / 25 * 0.1, recording.DurationSeconds, 1e-9);
            Assert.Equal(frames >= 25 ? 1 : 0, recording.Annotations.Count);
            Assert.Empty(recording.Warnings);
        }
    }

    [Fact]
    public void An_earlier_recording_is_not_replaced()
    {
        Folder.Write("live.bdf", "last night");

        Assert.Contains("exists", Assert.Throws<IOException>(Create).Message);
        Assert.Equal("last night", File.ReadAllText(Output));
    }

    [OtherReadersFact]
    public void MNE_and_EDFlib_read_it()
    {
        using (var writer = Create())
        {
            Feed(writer, 500);
            writer.AddMarker("felt é");
        }

        OtherReaders.AssertAgree(["mne", "edflib"], [Recording.Open(Output)], Values);
    }

    private static void Feed(LiveBdfWriter writer, int frames)
    {
        for (int frame = 0; frame < frames; frame++)
        {
            writer.AddFrame([8_388_607, frame - 8_388_607]);
        }
    }

    private LiveBdfWriter Create() => new(Output, ["F7-T7", "T7-P7"], 250, MicrovoltsPerCode, new DateTime(2024, 5, 6, 7, 8, 9, 123));
}
