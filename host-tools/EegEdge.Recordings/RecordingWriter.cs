using EegEdge.Recordings.Export;

namespace EegEdge.Recordings;

/// <summary>
/// Writes EDF+, BDF+ or CSV, as the path's ending says: <c>.edf</c>, <c>.bdf</c> or <c>.csv</c>.
/// The file appears whole or not at all, and replaces one that is there.
/// </summary>
public static class RecordingWriter
{
    /// <summary>Writes signals that are in memory.</summary>
    /// <param name="rate">Samples a second.</param>
    /// <param name="microvolts">One row for each label, all of one length.</param>
    /// <param name="start">The clock at the first sample.</param>
    /// <returns>What the format could not keep, one sentence each.</returns>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static IReadOnlyList<string> Write(
        string path,
        IReadOnlyList<string> labels,
        double rate,
        float[][] microvolts,
        IEnumerable<Annotation>? annotations = null,
        DateTime? start = null)
    {
        var format = FormatOf(path);
        Annotation[] notes = [.. (annotations ?? []).OrderBy(note => note.Onset)];
        Require(Limits.AllowsRate(rate), $"A rate is {Limits.RateRange}.", nameof(rate));
        Require(labels.Count is > 0 and <= Limits.Channels, $"Give from 1 to {Limits.Channels} labels.", nameof(labels));
        Require(microvolts.Length == labels.Count, "Give one row of samples for each label.", nameof(microvolts));
        Require(microvolts.All(row => row.Length > 0 && row.Length == microvolts[0].Length), "Give rows of one length.", nameof(microvolts));
        Require(microvolts.All(row => Array.TrueForAll(row, float.IsFinite)), "Every sample must be a finite number.", nameof(microvolts));
        Require(Array.TrueForAll(notes, HasTimes), "An annotation needs an onset, and a duration of zero or more.", nameof(annotations));

        var recording = new Recording
        {
            Path = path,
            Start = start,
            Channels = [.. labels.Select((label, index) => new Channel(index, label, "uV", rate))],
            Annotations = notes,
            Segments = [new(0, microvolts[0].Length / rate)],
            OpenSamples = chosen => new MemorySource([.. chosen.Select(channel => microvolts[channel.Index])], format == ExportFormat.Csv),
        };
        var warnings = new List<string>();
        RecordingExport.WriteAsItIs(recording, path, format, warnings);
        return warnings;
    }

    /// <summary>Copies a recording into another file, with its gaps and annotations, in bounded memory.</summary>
    /// <param name="signals">The channels to keep, or derivations to form; null for every channel.</param>
    /// <returns>The recording's warnings, and what the format could not keep.</returns>
    /// <exception cref="IOException">The file cannot be written, or is the recording's own.</exception>
    public static IReadOnlyList<string> Write(string path, Recording recording, IReadOnlyList<string>? signals = null) =>
        RecordingExport.Write(recording, path, FormatOf(path), signals);

    private static ExportFormat FormatOf(string path) =>
        RecordingExport.FormatOf(path) ?? throw new ArgumentException($"{path} must end in .edf, .bdf or .csv.", nameof(path));

    private static bool HasTimes(Annotation note) => Math.Abs(note.Onset) <= Limits.Seconds && note.Duration is >= 0 and <= Limits.Seconds;

    private static void Require(bool holds, string advice, string parameter)
    {
        if (!holds)
        {
            throw new ArgumentException(advice, parameter);
        }
    }

    /// <param name="toNanovolts">Keeps the noise of binary fractions out of a table.</param>
    private sealed class MemorySource(float[][] signals, bool toNanovolts) : ISampleSource
    {
        private int _position;

        public void Read(double[][] rows, int count)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                for (int i = 0; i < count; i++)
                {
                    double value = signals[row][_position + i];
                    rows[row][i] = toNanovolts ? Math.Round(value, 3) : value;
                }
            }

            _position += count;
        }

        public void Dispose()
        {
        }
    }
}
