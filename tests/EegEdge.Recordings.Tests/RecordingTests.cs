namespace EegEdge.Recordings.Tests;

/// <summary>What every test of a recording needs: a folder, and short ways to save, open and read one.</summary>
public abstract class RecordingTests : IDisposable
{
    protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static float[] Microvolts(Recording recording, string wanted = "1") =>
        [.. recording.Select([wanted]).ReadSegments().SelectMany(segment => segment[0])];

    /// <summary>In the file's unit and in double precision.</summary>
    protected static double[] Values(Recording recording, Channel channel)
    {
        double[] values = new double[recording.Segments.Sum(segment => segment.SampleCount(channel.Rate))];
        using var source = recording.OpenSamples([channel]);
        source.Read([values], values.Length);
        return values;
    }

    protected static string Refusal(Func<object> action) => Assert.Throws<InvalidDataException>(action).Message;

    protected static float[] Ramp(int count) => [.. Enumerable.Range(0, count).Select(sample => (float)sample)];

    protected static string Rows(int count, Func<int, FormattableString> row) =>
        string.Concat(Enumerable.Range(0, count).Select(index => FormattableString.Invariant(row(index)) + "\n"));

    // The name has no ending, because the content alone must tell the format.
    protected Recording Open(byte[] bytes, RecordingOptions options = null)
    {
        File.WriteAllBytes(Folder.PathOf("recording"), bytes);
        return Recording.Open(Folder.PathOf("recording"), options);
    }

    protected Recording Open(string text, RecordingOptions options = null) => Recording.Open(Folder.Write("recording", text), options);

    private protected Recording Open(EdfBytes file, RecordingOptions options = null) => Open(file.ToArray(), options);
}
