using EegEdge.IO;
using EegEdge.Recordings.Edf;
using EegEdge.Recordings.SampleTables;

namespace EegEdge.Recordings;

/// <summary>Tells a file's format from its first bytes.</summary>
internal static class RecordingFormats
{
    public static Recording Open(string path, RecordingOptions options)
    {
        using var file = new FileWindow(path);
        var head = file.Read(0, (int)Math.Min(file.Length, EdfHeader.BlockBytes));
        return EdfHeader.Recognises(head) ? EdfReader.Open(file, options) : new TableReader(file, options).Open();
    }
}
