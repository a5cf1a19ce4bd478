namespace EegEdge.Hub;

/// <summary>Where a hub keeps things. It holds health data, so whatever is made here is its owner's alone.</summary>
public sealed class HubFolder(string root)
{
    private const UnixFileMode OwnersFile = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode OwnersFolder = OwnersFile | UnixFileMode.UserExecute;

    public string Root { get; } = Path.GetFullPath(root);

    public string Database => Path.Combine(Root, "diary.db");

    public string Token => Path.Combine(Root, "token");

    public string Manifest => Path.Combine(Root, "manifest.csv");

    public string Models => Path.Combine(Root, "models");

    public string RecentEeg => Path.Combine(Root, "recent");

    public string OrdinaryEeg => Path.Combine(Root, "ordinary");

    public string EventEeg => Path.Combine(Root, "events");

    public string LabelledEeg => Path.Combine(Root, "labelled");

    /// <summary>Makes the folder, and keeps any other hub out of it until the result is disposed of.</summary>
    public IDisposable Claim()
    {
        if (File.Exists(Root))
        {
            throw new IOException($"{Root} is a file; give the hub a folder for its data.");
        }

        // A folder that already holds other things, such as a home folder, keeps its permissions.
        CreateFolder(Root);
        if (!OperatingSystem.IsWindows() && !Directory.EnumerateFileSystemEntries(Root).Any())
        {
            File.SetUnixFileMode(Root, OwnersFolder);
        }

        string path = Path.Combine(Root, "hub.lock");
        Reserve(path);
        try
        {
            return File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException taken)
        {
            throw new IOException($"Another hub is using {Root}; stop it, or give this one another folder.", taken);
        }
    }

    public static void CreateFolder(string path) =>
        _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(path) : Directory.CreateDirectory(path, OwnersFolder);

    /// <summary>Makes an empty private file if there is none, so that what is then written to it is never open to others.</summary>
    public static void Reserve(string path)
    {
        CreateFolder(Path.GetDirectoryName(path)!);
        if (File.Exists(path))
        {
            return;
        }

        var options = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnersFile;
        }

        new FileStream(path, options).Dispose();
    }

    /// <summary>Replaces a private file whole or not at all. It is the hub's own, so no copy of the old one is kept.</summary>
    public static void Write(string path, byte[] bytes)
    {
        string unfinished = $"{path}.part";
        Reserve(unfinished);
        using (var file = new FileStream(unfinished, FileMode.Truncate, FileAccess.Write))
        {
            file.Write(bytes);
            file.Flush(flushToDisk: true);
        }

        File.Move(unfinished, path, overwrite: true);
    }

    /// <summary>What a full, failing or read-only disk throws.</summary>
    public static bool IsDiskFailure(Exception failure) => failure is IOException or UnauthorizedAccessException;
}
