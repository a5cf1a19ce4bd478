using System.Globalization;
using EegEdge.Recordings.Export;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.Tests;

/// <summary>The test files of five other EDF readers.</summary>
public sealed class PublishedFileTests : RecordingTests
{
    private static IEnumerable<TableRow> Facts => Table.Read(RealData.PathOf("reader-tests/headers.csv"), "file").Rows;

    [DataFact]
    public void Each_agrees_with_its_header_facts() => Assert.All(Facts, facts =>
    {
        var recording = OpenListed(facts);
        var header = recording.Origin;

        Assert.Equal(facts["reserved"].Contains('+') ? facts["reserved"] : facts["file"][^3..].ToUpperInvariant(), recording.Format);
        Assert.Equal(facts.Number("signals_incl_annotations"), header.Signals.Count);
        Assert.Equal(facts.Number("records_header"), header.RecordCount);
        Assert.Equal(facts.Number("records_actual").Value * facts.Number("record_s").Value, recording.RecordedSeconds, 1e-6);
        Assert.Equal(
            facts["samples_per_record"], string.Join(' ', header.Signals.Select(signal => signal.SamplesPerRecord).Distinct().Order()));
        Assert.Equal(facts["first_label"], header.Signals[0].Label);
        Assert.Equal(
            facts["first3_physical"],
            string.Join(' ', recording.Channels.Take(1).SelectMany(channel => Values(recording, channel)[..3])
                .Select(value => Math.Round(value, 9).ToString("G6", CultureInfo.InvariantCulture))));
    });

    [OtherReadersFact(needsData: true)]
    public void Each_agrees_with_MNE_sample_for_sample() =>
        OtherReaders.AssertAgree(["mne"], [.. Facts.Select(OpenListed).Where(recording => recording.Channels.Count > 0)], Values);

    [OtherReadersFact(needsData: true)]
    public void Each_converts_without_loss_to_a_file_that_EDFlib_accepts()
    {
        Recording[] copies = [.. Facts.Select(OpenListed).Select((original, index) =>
        {
            string path = Folder.PathOf($"{index}.bdf");
            RecordingExport.Write(original, path, ExportFormat.Bdf);
            var copy = Recording.Open(path);

            Assert.Equal(original.Segments, copy.Segments);
            Assert.Equal(
                original.Annotations, copy.Annotations, (a, b) => Math.Abs(a.Onset - b.Onset) + Math.Abs(a.Duration - b.Duration) < 2e-7);
            Assert.All(original.Channels.Zip(copy.Channels), pair => Assert.InRange(
                Values(original, pair.First).Zip(Values(copy, pair.Second), (a, b) => Math.Abs(a - b)).Max(),
                0,
                Math.Abs(pair.First.Origin.Gain) / 100));
            return copy;
        })];

        // EDFlib opens no discontinuous file, and cuts annotations at 512 bytes.
        var accepted = copies.Where(copy => copy.Segments.Count <= 1 && copy.Annotations.All(note => note.Text.Length < 512));
        OtherReaders.AssertAgree(["edflib"], [.. accepted], Values);
    }

    private static Recording OpenListed(TableRow facts) => Recording.Open(RealData.PathOf($"reader-tests/{facts["file"]}"));
}
