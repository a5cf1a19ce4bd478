namespace EegEdge.IO;

internal static class RecordingMark
{
    /// <summary>Whether a file begins as EDF, BDF or an OpenBCI log does. A table of samples has no such mark.</summary>
    public static bool IsOn(string path)
    {
        // A pipe has no length, and opening it would wait for a writer.
        if (new FileInfo(path).Length < 256)
        {
            return false;
        }

        using var file = new FileWindow(path);
        var head = file.Read(0, 8);
        return head.SequenceEqual("0       "u8) || head[1..].SequenceEqual("BIOSEMI"u8) || head.SequenceEqual("%OpenBCI"u8);
    }
}
