using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace EegEdge.Recordings.Tests;

/// <summary>MNE and EDFlib, as Debian's python3-mne and libedf1 provide them.</summary>
internal static class OtherReaders
{
    private const string Python = "/usr/bin/python3";

    public static string SkipReason { get; } =
        Directory.Exists("/usr/lib/python3/dist-packages/mne") && NativeLibrary.TryLoad("libedf.so.1", out _)
            ? null
            : "Needs python3-mne and libedf1.";

    /// <summary>Every sample to a thousandth of a digital step, and every annotation that the other reader keeps.</summary>
    public static void AssertAgree(string[] readers, Recording[] recordings, Func<Recording, Channel, double[]> valuesOf)
    {
        var readings = Run(readers, [.. recordings.Select(recording => recording.Path)]);
        Assert.Equal(readers.Length * recordings.Length, readings.Count);
        Assert.All(readings, reading =>
        {
            var recording = recordings.Single(recording => recording.Path == reading.File);
            Assert.Equal(recording.Channels.Count, reading.Channels.Length);
            foreach (var (channel, bytes) in recording.Channels.Zip(reading.Channels))
            {
                double[] theirs = MemoryMarshal.Cast<byte, double>(bytes).ToArray(), ours = valuesOf(recording, channel);
                Assert.Equal(ours.Length, theirs.Length);
                Assert.InRange(ours.Zip(theirs, (a, b) => Math.Abs(a - b)).Max(), 0, Math.Abs(channel.Origin?.Gain ?? 1) / 1000);
            }

            // MNE drops annotations that lie outside the samples.
            var kept = recording.Annotations.Where(
                note => reading.Reader == "edflib" || note.Onset + note.Duration >= 0 && note.Onset <= recording.RecordedSeconds);
            Assert.Equal(kept.Select(note => note.Text).Order(), reading.Annotations.Order());
        });
    }

    private static List<ReaderOutput> Run(string[] readers, string[] files)
    {
        string script = Repository.PathOf("tests/EegEdge.Recordings.Tests/other_readers.py");
        using var process = Process.Start(new ProcessStartInfo(Python, [script, string.Join(',', readers), .. files])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var errors = process.StandardError.ReadToEndAsync();
        var readings = new List<ReaderOutput>();
        while (process.StandardOutput.ReadLine() is { } line)
        {
            readings.Add(JsonSerializer.Deserialize<ReaderOutput>(line, JsonSerializerOptions.Web));
        }

        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors.Result);
        return readings;
    }

    private sealed record ReaderOutput(string File, string Reader, byte[][] Channels, string[] Annotations)
    {
        public override string ToString() => $"{File} in {Reader}";
    }
}

/// <summary>A fact that is skipped, visibly, without the other readers or, if it needs them, the real recordings.</summary>
public sealed class OtherReadersFactAttribute : FactAttribute
{
    public OtherReadersFactAttribute(bool needsData = false) =>
        Skip = OtherReaders.SkipReason ?? (needsData ? new DataFactAttribute().Skip : null);
}
