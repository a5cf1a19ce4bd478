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
        var recording = MemoryRecording.Of(path, labels, rate, microvolts, annotations, start, toNanovolts: format == ExportFormat.Csv);
        var warnings = new List<string>();
        RecordingExport.WriteAsItIs(recording, path, format, warnings);
        return warnings;
    }

    /// <summary>Copies a recording into another file, with its gaps and annotations, in bounded memory.</summary>
    /// <param name="signals">The channels to keep, or derivations to form; null for every channel.</param>
    /// <returns>The recording's warnings, and what the format could not keep.</returns>
    /// <exception cref="IOException">The file cannot be written, or is the recording's own.</exception>
    public static IReadOnlyList<string> Write(string path, Recording recording, IReadOnlyList<string>? signals) =>
        RecordingExport.Write(recording, path, FormatOf(path), signals);

    /// <summary>Copies every channel of a recording into another file.</summary>
    /// <inheritdoc cref="Write(string, Recording, IReadOnlyList{string})"/>
    public static IReadOnlyList<string> Write(string path, Recording recording) => Write(path, recording, signals: null);

    private static ExportFormat FormatOf(string path) =>
        RecordingExport.FormatOf(path) ?? throw new ArgumentException($"{path} must end in .edf, .bdf or .csv.", nameof(path));
}
