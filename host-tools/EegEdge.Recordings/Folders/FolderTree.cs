using EegEdge.IO;

namespace EegEdge.Recordings.Folders;

internal static class FolderTree
{
    /// <summary>Every file under a folder, by its path from there with forward slashes, in natural order.</summary>
    public static List<string> Files(string root, Action<string>? warn)
    {
        var files = new List<string>();
        var visited = new HashSet<string>();
        Visit(new DirectoryInfo(root), "");
        return [.. files.OrderBy(NaturalOrder.KeyOf, StringComparer.Ordinal).ThenBy(file => file, StringComparer.Ordinal)];

        void Visit(DirectoryInfo folder, string prefix)
        {
            // A link may lead back up the tree.
            if (!visited.Add(OutputPath.Resolve(folder.FullName)))
            {
                return;
            }

            var entries = Entries(folder, warn);
            bool isBids = Array.Exists(entries, entry => entry is DirectoryInfo && entry.Name.StartsWith("sub-", StringComparison.Ordinal));
            foreach (var entry in entries.Where(entry => entry.Name is not (['.', ..] or "__MACOSX")))
            {
                if (entry is not DirectoryInfo inner)
                {
                    files.Add(prefix + entry.Name);
                }
                else if (!isBids || !HoldsCopies(inner))
                {
                    Visit(inner, $"{prefix}{inner.Name}/");
                }
            }
        }
    }

    /// <summary>BIDS keeps earlier and processed forms of its recordings in these, which would count twice.</summary>
    private static bool HoldsCopies(DirectoryInfo folder) => folder.Name is "derivatives" or "sourcedata" or "code" or "stimuli";

    private static FileSystemInfo[] Entries(DirectoryInfo folder, Action<string>? warn)
    {
        try
        {
            return [.. folder.GetFileSystemInfos()
                .OrderBy(entry => entry.LinkTarget is not null)
                .ThenBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (UnauthorizedAccessException)
        {
            warn?.Invoke($"Skipped the folder {folder.FullName}, which may not be read.");
            return [];
        }
    }
}
