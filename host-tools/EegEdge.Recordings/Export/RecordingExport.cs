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
        var view = ExportView.Of(recording, channels, warnings);
        if (format == ExportFormat.Csv)
        {
            CsvOutput.WriteFile(path, new CsvExport(view, warnings).Write);
        }
        else
        {
            AtomicFile.Write(path, new EdfExport(view, format == ExportFormat.Bdf, warnings).Write);
        }

        return warnings;
    }
}
