namespace EegEdge.Recordings.Tests;

public sealed class PackageTests : RecordingTests
{
    [Fact]
    public void The_readmes_example_runs()
    {
        using var output = new StringWriter { NewLine = "\n" };

        Example(Open(EdfBytes.Labelled("T3", "F7", "F8-T8") with { Reserved = "EDF+D", Notes = ["+0||", "+5||"] }).Path, output);

        Assert.Equal("From 0 s, F7-T7 peaks at 8 uV.\nFrom 5 s, F7-T7 peaks at 16 uV.\n", output.ToString());
    }

    [Fact]
    public void The_readmes_example_is_the_one_that_runs() =>
        Repository.AssertExampleIsIn("host-tools/EegEdge.Recordings/README.md", "tests/EegEdge.Recordings.Tests/PackageTests.cs");

    [Fact]
    public void The_public_types_are_the_promised_ones() => Assert.Equal(
        ["Annotation", "Channel", "Recording", "RecordingOptions", "RecordingWriter", "Segment", "Selection", "SignalReader"],
        typeof(Recording).Assembly.GetExportedTypes().Select(type => type.Name).Order(StringComparer.Ordinal));

    private static void Example(string path, TextWriter output)
    {
        Recording recording = Recording.Open(path);
        Selection temporal = recording.Select(["F7-T7", "F8-T8"]);

        using SignalReader reader = temporal.OpenReader();
        float[][] block = reader.NewBlock(4096);
        while (reader.NextSegment())
        {
            float peak = 0;
            for (int count; (count = reader.Read(block)) > 0;)
            {
                peak = Math.Max(peak, block[0].Take(count).Max(Math.Abs));
            }

            output.WriteLine($"From {reader.Segment.Start} s, F7-T7 peaks at {peak} uV.");
        }
    }
}
