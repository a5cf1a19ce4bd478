using EegEdge.IO;

namespace EegEdge.Recordings.Export;

internal enum ExportFormat
{
    Edf,
    Bdf,
    Csv,
}

internal static class RecordingExport
{
    /// <summary>Writes a recording in another format, and returns what the user should know about it.</summary>
    /// <param name="channels">The signals to keep or derive; null for all.</param>
    public static List<string> Write(Recording recording, string path, ExportFormat format, IReadOnlyList<string>? channels = null)
    {
        OutputPath.CheckForRecording(path, recording.Path);
        var warnings = new List<string>();
        WriteAsItIs(ExportView.Of(recording, channels, warnings), path, format, warnings);
        return warnings;
    }

    public static void WriteAsItIs(Recording view, string path, ExportFormat format, List<string> warnings)
    {
        if (format == ExportFormat.Csv)
        {
            CsvOutput.WriteFile(path, new CsvExport(view, warnings).Write);
        }
        else
        {
            AtomicFile.Write(path, new EdfExport(view, format == ExportFormat.Bdf, warnings).Write);
        }
    }

    /// <summary>Null when the path's ending names no format.</summary>
    public static ExportFormat? FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".edf" => ExportFormat.Edf,
        ".bdf" => ExportFormat.Bdf,
        ".csv" => ExportFormat.Csv,
        _ => null,
    };
}
