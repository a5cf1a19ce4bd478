using EegEdge.IO;
using EegEdge.Recordings.BrainVision;
using EegEdge.Recordings.Edf;
using EegEdge.Recordings.SampleTables;

namespace EegEdge.Recordings;

/// <summary>Tells a file's format from its first bytes.</summary>
internal static class RecordingFormats
{
    public static Recording Open(string path, RecordingOptions options)
    {
        using var file = new FileWindow(path);
        if (EdfHeader.Recognises(file.Read(0, (int)Math.Min(file.Length, EdfHeader.BlockBytes))))
        {
            return EdfReader.Open(file, options);
        }

        string kind = BrainVisionFile.KindOf(path), header = Path.ChangeExtension(path, ".vhdr");
        if (kind == "marker" || (Path.GetExtension(path) is ".eeg" or ".dat" && File.Exists(header)))
        {
            throw new InvalidDataException($"{path} is one part of a BrainVision recording; give its header, {header}.");
        }

        bool isHeader = kind == "header" || path.EndsWith(".vhdr", StringComparison.OrdinalIgnoreCase);
        return isHeader ? new BrainVisionReader(path, options).Open() : new TableReader(file, options).Open();
    }
}
