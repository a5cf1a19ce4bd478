namespace EegEdge.IO;

/// <summary>EDF, BDF and OpenBCI logs begin with a mark of their own. A table of samples has none.</summary>
internal static class RecordingMark
{
    private const int EdfHeaderBytes = 256;

    private static readonly string[] Marks = ["0       ", "BIOSEMI", "%OpenBCI"];

    public static bool IsOn(string path) => new FileInfo(OutputPath.Resolve(path)).Length >= EdfHeaderBytes && Begins(FileStart.Of(path));

    /// <param name="start">From <see cref="FileStart"/>.</param>
    public static bool Begins(string start) => Array.Exists(Marks, mark => start.StartsWith(mark, StringComparison.Ordinal));
}
