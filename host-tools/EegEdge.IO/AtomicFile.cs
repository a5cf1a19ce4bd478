using System.Runtime.InteropServices;
using System.Text;

namespace EegEdge.IO;

/// <summary>
/// Writes a file whole or not at all. The content goes to a temporary file beside it, which a failure or Ctrl+C removes.
/// Each method takes the job's <c>inputs</c>, and refuses what <see cref="OutputPath"/> does.
/// <see cref="OldFiles"/> decides what becomes of a file that is replaced.
/// </summary>
public static class AtomicFile
{
    private static readonly PosixSignal[] Interruptions = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    public static void WriteAllBytes(string path, byte[] bytes, params IEnumerable<string?> inputs)
    {
        OutputPath.Check(path, inputs);
        Write(path, stream => stream.Write(bytes));
    }

    public static void WriteAllText(string path, string text, params IEnumerable<string?> inputs) =>
        WriteText(path, writer => writer.Write(text), inputs);

    /// <summary>UTF-8 without a byte-order mark, with line feeds.</summary>
    public static void WriteText(string path, Action<TextWriter> write, params IEnumerable<string?> inputs)
    {
        OutputPath.Check(path, inputs);
        Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
    }

    /// <summary>This form alone may replace a recording.</summary>
    public static void Write(string path, Action<Stream> write, params IEnumerable<string?> inputs)
    {
        OutputPath.CheckForRecording(path, inputs);
        if (OutputPath.IsDevice(path))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string target = OutputPath.Resolve(path);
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

            OldFiles.Replace(target, temporary, path);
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
}
