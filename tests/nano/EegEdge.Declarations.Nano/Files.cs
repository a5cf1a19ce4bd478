namespace System.IO;

public enum FileMode { Create = 2, Open = 3, Append = 6 }

public enum FileAccess { Read = 1, Write = 2 }

public static class File
{
    public static extern bool Exists(string path);
}

public abstract class Stream : IDisposable
{
    public abstract long Length { get; }

    public abstract long Position { get; set; }

    public abstract int Read(byte[] buffer, int offset, int count);

    public abstract void Write(byte[] buffer, int offset, int count);

    public extern void Dispose();
}

public class FileStream : Stream
{
    public extern FileStream(string path, FileMode mode, FileAccess access);

    public extern override long Length { get; }

    public extern override long Position { get; set; }

    public extern override int Read(byte[] buffer, int offset, int count);

    public extern override void Write(byte[] buffer, int offset, int count);
}
