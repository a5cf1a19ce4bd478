namespace EegEdge.IO;

/// <summary>
/// The one rule for a file that an output replaces: it is kept beside the new one, unless it is plainly an earlier result of the
/// same kind. A recording, a manifest and a label file never are, so a slip of the wildcard or the shell's history loses nothing.
/// </summary>
public static class OldFiles
{
    private static readonly AsyncLocal<Action<string>?> Listener = new();

    /// <summary>Applies the rule for the rest of the calling task. A program that rewrites files of its own does not call this.</summary>
    /// <param name="tell">Gets one sentence for each file that is kept.</param>
    public static void Keep(Action<string> tell) => Listener.Value = tell;

    /// <summary>Puts a finished file in its place.</summary>
    /// <param name="shownPath">The target as the user wrote it.</param>
    public static void Replace(string target, string finished, string shownPath)
    {
        if (Listener.Value is not { } tell || new FileInfo(target) is not { Exists: true, Length: > 0 } || IsExpendable(target, finished))
        {
            File.Move(finished, target, overwrite: true);
            return;
        }

        string kept = Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? $"{target}.bak" : $"{target}.{n}.bak").First(IsFree);
        File.Replace(finished, target, kept);
        tell($"{shownPath} held something else, which is kept as {Path.GetFileName(kept)}.");
    }

    private static bool IsFree(string path) => !Path.Exists(path);

    private static bool IsExpendable(string old, string finished)
    {
        try
        {
            string kind = KindOfResult(FileStart.Of(old));
            return (kind.Length > 0 && kind == KindOfResult(FileStart.Of(finished))) || HaveSameBytes(old, finished);
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>Tells pages and models by their marks, and a table of results by its headings. Empty for anything else.</summary>
    private static string KindOfResult(string start)
    {
        if (start.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase))
        {
            return "page";
        }

        if (start.StartsWith("EEGM", StringComparison.Ordinal))
        {
            return "model";
        }

        // A converted recording begins with the column "time", and labels with "onset".
        string headings = start.Split('\n')[0];
        return headings.Split(',') is [not ("time" or "onset" or ""), _, ..] && !RecordingMark.Begins(start) ? headings : "";
    }

    private static bool HaveSameBytes(string first, string second)
    {
        const int Block = 1 << 16;
        using FileWindow one = new(first), other = new(second);
        bool isSame = one.Length == other.Length;
        for (long at = 0; isSame && at < one.Length; at += Block)
        {
            int count = (int)Math.Min(Block, one.Length - at);
            isSame = one.Read(at, count).SequenceEqual(other.Read(at, count));
        }

        return isSame;
    }
}
