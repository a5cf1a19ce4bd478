namespace EegEdge.IO;

/// <summary>Where an output may go: never over one of the job's inputs, and over a recording only if it is one itself.</summary>
public static class OutputPath
{
    /// <summary>Fails now where writing would fail later. Call it before a long job.</summary>
    public static void Check(string path, params IEnumerable<string?> inputs)
    {
        CheckForRecording(path, inputs);

        // As when an output's name is forgotten before a wildcard, which makes the first recording the output.
        if (!IsDevice(path) && File.Exists(path) && RecordingMark.IsOn(path))
        {
            throw HoldsRecording(path);
        }
    }

    public static IOException HoldsRecording(string path) =>
        new($"{path} already holds a recording, which would be lost; choose another name for the output.");

    /// <summary>Like <see cref="Check"/>, for an output that is itself a recording.</summary>
    public static void CheckForRecording(string path, params IEnumerable<string?> inputs)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new IOException("The output's name is empty; give the path of a file.");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException($"{path} is a folder; name a file to write.");
        }

        if (IsDevice(path))
        {
            return;
        }

        if (!Directory.Exists(Path.GetDirectoryName(Resolve(path))))
        {
            throw new DirectoryNotFoundException($"{path} cannot be written, because its folder does not exist; create it first.");
        }

        if (File.Exists(path) && inputs.SelectMany(FilesOf).Any(input => AreSame(path, input)))
        {
            throw new IOException($"{path} is also an input and would be lost; choose another name for the output.");
        }
    }

    /// <summary>Whether two paths lead to one file, through whatever symbolic links.</summary>
    public static bool AreSame(string first, string second) => string.Equals(
        Resolve(first), Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>Renaming a file over one of these would replace the device.</summary>
    public static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    public static string Resolve(string path)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (entry.DirectoryName is not { } folder)
        {
            return entry.FullName;
        }

        entry = new FileInfo(Path.Combine(Resolve(folder), entry.Name));
        return entry.LinkTarget is null ? entry.FullName : Resolve(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>A BrainVision header stands for its samples and markers too.</summary>
    private static string[] FilesOf(string? input) =>
        string.IsNullOrWhiteSpace(input) ? []
        : input.EndsWith(".vhdr", StringComparison.OrdinalIgnoreCase)
            ? [input, Path.ChangeExtension(input, ".eeg"), Path.ChangeExtension(input, ".dat"), Path.ChangeExtension(input, ".vmrk")]
            : [input];
}
