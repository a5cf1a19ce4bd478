using System.Runtime.InteropServices;

namespace EegEdge.Simulator.Runs;

/// <summary>A serial port with no wire, on Linux or macOS: other programs open <see cref="Path"/>, and this is the far end.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const string Libc = "libc";
    private const int ReadWrite = 2;
    private const short Readable = 1;

    /// <summary>Larger than <c>struct termios</c> on either system.</summary>
    private const int AttributesBytes = 256;

    private static readonly int NotControlling = OperatingSystem.IsMacOS() ? 0x20000 : 0x100;
    private static readonly int NonBlocking = OperatingSystem.IsMacOS() ? 0x4 : 0x800;
    private static readonly int CloseOnExec = OperatingSystem.IsMacOS() ? 0x1000000 : 0x80000;
    private static readonly nuint EndExclusiveUse = OperatingSystem.IsMacOS() ? 0x2000740Eu : 0x540Du;

    /// <summary><c>ptsname</c> answers in one buffer for the whole process.</summary>
    private static readonly Lock Naming = new();

    private readonly int _master;

    /// <summary>Held open, so that the port and its raw mode last from one client to the next.</summary>
    private readonly int _port;

    public PseudoTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            throw new IOException(
                "Windows has no pseudo-terminal to serve a device on; run --serve and its clients in WSL, " +
                "or use 'simulate FILE' or 'demo', which work here.");
        }

        _master = Checked(posix_openpt(ReadWrite | NotControlling | CloseOnExec | NonBlocking));
        Checked(grantpt(_master));
        Checked(unlockpt(_master));
        lock (Naming)
        {
            nint name = ptsname(_master);
            _port = Checked(open(name, ReadWrite | NotControlling | CloseOnExec));
            Path = Marshal.PtrToStringUTF8(name)!;
        }

        byte[] attributes = new byte[AttributesBytes];
        Checked(tcgetattr(_port, attributes));
        cfmakeraw(attributes);
        Checked(tcsetattr(_port, 0, attributes));
    }

    public string Path { get; }

    /// <summary>Copies what a client has written, waiting a little for it. Returns 0 if nothing came.</summary>
    public int Read(byte[] buffer, TimeSpan wait)
    {
        // A client that is killed leaves the port marked as its own.
        _ = ioctl(_port, EndExclusiveUse);
        var request = new PollRequest { Descriptor = _master, Wanted = Readable };
        return poll(ref request, 1, (int)wait.TotalMilliseconds) > 0 ? (int)Math.Max(0, read(_master, buffer, buffer.Length)) : 0;
    }

    /// <summary>Never waits: as on a wire, what nobody reads is lost.</summary>
    public void Write(ReadOnlySpan<byte> bytes) => _ = write(_master, ref MemoryMarshal.GetReference(bytes), bytes.Length);

    public void Dispose()
    {
        _ = close(_port);
        _ = close(_master);
    }

    private static int Checked(int result) => result >= 0
        ? result
        : throw new IOException(
            $"Cannot make a pseudo-terminal ({Marshal.GetLastPInvokeErrorMessage()}); check that /dev/ptmx is available.");

    [DllImport(Libc, SetLastError = true)]
    private static extern int posix_openpt(int flags);

    [DllImport(Libc, SetLastError = true)]
    private static extern int grantpt(int descriptor);

    [DllImport(Libc, SetLastError = true)]
    private static extern int unlockpt(int descriptor);

    [DllImport(Libc)]
    private static extern nint ptsname(int descriptor);

    [DllImport(Libc, SetLastError = true)]
    private static extern int open(nint path, int flags);

    [DllImport(Libc, SetLastError = true)]
    private static extern int tcgetattr(int descriptor, [Out] byte[] attributes);

    [DllImport(Libc)]
    private static extern void cfmakeraw([In, Out] byte[] attributes);

    [DllImport(Libc, SetLastError = true)]
    private static extern int tcsetattr(int descriptor, int when, byte[] attributes);

    [DllImport(Libc)]
    private static extern int ioctl(int descriptor, nuint request);

    [DllImport(Libc)]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport(Libc)]
    private static extern nint read(int descriptor, [Out] byte[] buffer, nint count);

    [DllImport(Libc)]
    private static extern nint write(int descriptor, ref byte bytes, nint count);

    [DllImport(Libc)]
    private static extern int close(int descriptor);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Happened;
    }
}
