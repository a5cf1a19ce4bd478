using Microsoft.Win32.SafeHandles;

namespace EegEdge.Cli.Devices;

/// <summary>Standard output as a stream that fails once its reader has gone, which <see cref="Console.Out"/> keeps quiet about.</summary>
internal static class MonitorPipe
{
    private const int StandardOutput = 1;

    /// <summary>EPIPE, on Linux and macOS alike.</summary>
    private const int BrokenPipe = 32;

    /// <returns>Null unless the terminal writes to a Unix pipe.</returns>
    public static StreamWriter? Open(Terminal terminal)
    {
        if (OperatingSystem.IsWindows() || terminal.Out != Console.Out || !Console.IsOutputRedirected)
        {
            return null;
        }

        var stream = new FileStream(new SafeFileHandle(StandardOutput, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        if (stream.CanSeek)
        {
            // In a file it would keep a position of its own, and write over standard error's lines.
            stream.Dispose();
            return null;
        }

        return new StreamWriter(stream) { AutoFlush = true };
    }

    public static bool HasLostItsReader(IOException failure) => failure.HResult == BrokenPipe;
}
