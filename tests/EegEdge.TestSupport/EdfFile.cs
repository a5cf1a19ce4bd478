using EegEdge.Recordings;

namespace EegEdge.TestSupport;

public static class EdfFile
{
    /// <summary>Saves signals that are in memory, as the path's ending says, and makes the folder if need be.</summary>
    public static void Write(
        string path, IReadOnlyList<string> labels, double rate, float[][] microvolts, IEnumerable<Annotation>? annotations = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        RecordingWriter.Write(path, labels, rate, microvolts, annotations);
    }
}
