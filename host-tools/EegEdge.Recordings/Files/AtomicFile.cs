using System.Runtime.InteropServices;
using System.Text;

namespace EegEdge.Recordings.Files;

/// <summary>
/// Writes a file whole or not at all. The content goes to a temporary file beside it, which a failure or Ctrl+C removes.
/// Each method takes the job's <c>inputs</c>, and refuses to replace one of them. Only a recording may replace a recording.
/// </summary>
internal static class AtomicFile
{
    private static readonly PosixSignal[] Interruptions = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    public static void WriteAllBytes(string path, byte[] bytes, params IEnumerable<string?> inputs)
    {
        CheckTarget(path, inputs);
        Write(path, stream => stream.Write(bytes));
    }

    public static void WriteAllText(string path, string text, params IEnumerable<string?> inputs) =>
        WriteText(path, writer => writer.Write(text), inputs);

    /// <summary>UTF-8 without a byte-order mark, with line feeds.</summary>
    public static void WriteText(string path, Action<TextWriter> write, params IEnumerable<string?> inputs)
    {
        CheckTarget(path, inputs);
        Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
    }

    /// <summary>This form alone may replace a recording.</summary>
    public static void Write(string path, Action<Stream> write, params IEnumerable<string?> inputs)
    {
        CheckPlace(path, inputs);
        if (IsDevice(path))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string target = Resolve(path);
        string temporary = Path.Combine(Path.GetDirectoryName(target)!, $".eegedge-{Path.GetRandomFileName()}.part");
        bool interrupted = false;
        var handlers = Array.ConvertAll(Interruptions, signal => PosixSignalRegistration.Create(signal, _ =>
        {
            Volatile.Write(ref interrupted, true);
            File.Delete(temporary);
        }));
        try
        {
            using (var stream = Create(temporary, target, path))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (FileNotFoundException) when (Volatile.Read(ref interrupted))
        {
            throw new OperationCanceledException();
        }
        finally
        {
            Array.ForEach(handlers, handler => handler.Dispose());
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>Fails now where writing would fail later. Call it before a long job.</summary>
    public static void CheckTarget(string path, params IEnumerable<string?> inputs)
    {
        CheckPlace(path, inputs);

        // As when an output's name is forgotten before a wildcard, which makes the first recording the output.
        if (!IsDevice(path) && File.Exists(path) && RecordingFormats.HasRecordingMark(path))
        {
            throw new IOException($"{path} already holds a recording, which would be lost; choose another name for the output.");
        }
    }

    /// <summary>Like <see cref="CheckTarget"/>, for an output that is itself a recording.</summary>
    public static void CheckPlace(string path, params IEnumerable<string?> inputs)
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

        if (File.Exists(path) && inputs.Any(input => !string.IsNullOrWhiteSpace(input) && AreSame(path, input)))
        {
            throw new IOException($"{path} is also an input and would be lost; choose another name for the output.");
        }
    }

    /// <summary>Whether two paths lead to one file, through whatever symbolic links.</summary>
    public static bool AreSame(string first, string second) => string.Equals(
        Resolve(first), Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    // Renaming a file over one of these would replace the device.
    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    private static FileStream Create(string temporary, string target, string shownPath)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.Delete,
            BufferSize = 1 << 16,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            // A private file stays private when it is replaced.
            options.UnixCreateMode = File.GetUnixFileMode(target);
        }

        try
        {
            return new FileStream(temporary, options);
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new IOException($"{shownPath} may not be written; check its folder's permissions, or choose another.", denied);
        }
    }

    private static string Resolve(string path)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (entry.DirectoryName is not { } folder)
        {
            return entry.FullName;
        }

        entry = new FileInfo(Path.Combine(Resolve(folder), entry.Name));
        return entry.LinkTarget is null ? entry.FullName : Resolve(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
