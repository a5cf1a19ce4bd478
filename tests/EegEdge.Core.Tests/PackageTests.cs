namespace EegEdge.Core.Tests;

public class PackageTests
{
    [Fact]
    public void The_readmes_example_runs()
    {
        using var output = new StringWriter { NewLine = "\n" };
        var noise = new Random(1);
        var frames = Enumerable.Range(0, 1500)
            .Select(n => Rig.Frame(Enumerable.Range(0, 8).Select(_ => n < 500 ? noise.Next(-900, 900) : 0)));

        Example(Repository.PathOf("models/default.eegm"), frames, output);

        Assert.Matches("^0 s: (Normal|Low), Good, alarm False\n2 s: Unknown, NoSignal, alarm False\n4 s: Unknown", output.ToString());
    }

    [Fact]
    public void The_readmes_example_is_the_one_that_runs() =>
        Repository.AssertExampleIsIn("shared/EegEdge.Core/README.md", "tests/EegEdge.Core.Tests/PackageTests.cs");

    private static void Example(string modelPath, IEnumerable<byte[]> frames, TextWriter output)
    {
        Model model = Model.Load(File.ReadAllBytes(modelPath));

        // Each frame is a status word and eight inputs, three bytes each. Here six electrodes are wired, against Cz.
        Montage montage = Montage.Resolve(model.Derivations, ["F7", "T7", "P7", "F8", "T8", "P8"], [3, 6, 9, 12, 15, 18], "Cz");
        var pipeline = new Pipeline(model, montage, frameBytes: 27, frameRate: 250);

        foreach (byte[] frame in frames)
        {
            pipeline.AddFrame(frame);
            for (StepResult result; (result = pipeline.Step()) != StepResult.Idle;)
            {
                if (result == StepResult.EpochReady)
                {
                    EpochReport epoch = pipeline.Report;
                    output.WriteLine($"{2 * epoch.Index} s: {epoch.Level}, {epoch.Quality}, alarm {epoch.IsAlarm}");
                }
            }
        }
    }
}
