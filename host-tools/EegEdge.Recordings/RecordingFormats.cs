using EegEdge.Recordings.Edf;
using EegEdge.Recordings.Files;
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

    /// <summary>Whether a file begins as EDF, BDF or an OpenBCI log does. A table of samples has no such mark.</summary>
    public static bool HasRecordingMark(string path)
    {
        // A pipe has no length, and opening it would wait for a writer.
        if (new FileInfo(path).Length < EdfHeader.BlockBytes)
        {
            return false;
        }

        using var file = new FileWindow(path);
        var head = file.Read(0, (int)Math.Min(file.Length, EdfHeader.BlockBytes));
        return EdfHeader.Recognises(head) || head.StartsWith("%OpenBCI"u8);
    }
}
