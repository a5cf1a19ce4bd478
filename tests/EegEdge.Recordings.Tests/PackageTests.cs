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
    public void The_readmes_writer_example_is_the_one_that_runs()
    {
        string edfPath = Folder.PathOf("a.edf"), csvPath = Folder.PathOf("a.csv");

        float[] ramp = [.. Enumerable.Range(0, 250).Select(sample => sample / 2f)];
        RecordingWriter.Write(edfPath, ["F7", "T7"], rate: 250, microvolts: [ramp, new float[250]], [new Annotation(0, 0, "Eyes closed")]);
        RecordingWriter.Write(csvPath, Recording.Open(edfPath), signals: ["F7-T7"]);

        Assert.Equal(ramp, Microvolts(Recording.Open(csvPath), "F7-T7"));
        Assert.Equal([new Annotation(0, 0, "Eyes closed")], Recording.Open(csvPath).Annotations);
        Repository.AssertExampleIsIn(
            "host-tools/EegEdge.Recordings/README.md", "tests/EegEdge.Recordings.Tests/PackageTests.cs", example: 1);
    }

    [Theory]
    [InlineData("a.xls", 250, 0)]
    [InlineData("a.edf", 0, 0)]
    [InlineData("a.edf", 250, float.NaN)]
    public void The_writer_refuses_what_it_cannot_write_and_leaves_no_file(string name, double rate, float sample)
    {
        Assert.Throws<ArgumentException>(() => RecordingWriter.Write(Folder.PathOf(name), ["A"], rate, [[sample]]));
        Assert.Empty(Directory.GetFiles(Folder.Root));
    }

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
