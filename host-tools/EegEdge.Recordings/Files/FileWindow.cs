namespace EegEdge.Recordings.Files;

/// <summary>Views any part of a file through one reused buffer.</summary>
internal sealed class FileWindow : IDisposable
{
    private readonly FileStream stream;
    private byte[] buffer = [];
    private long start;
    private int held;

    public FileWindow(string path)
    {
        Path = path;
        stream = InputFile.Open(path);
        if (!stream.CanSeek)
        {
            stream.Dispose();
            throw new IOException($"{path} is a pipe, and a recording is read more than once; save it to a file first.");
        }

        Length = stream.Length;
    }

    public string Path { get; }

    public long Length { get; }

    /// <summary>The bytes stay valid until the next call. A miss loads at least <paramref name="readAhead"/> bytes.</summary>
    public ReadOnlySpan<byte> Read(long offset, int count, int readAhead = 0)
    {
        if (offset < start || offset + count > start + held)
        {
            Load(offset, count, Math.Max(count, readAhead));
        }

        return buffer.AsSpan((int)(offset - start), count);
    }

    public void Dispose() => stream.Dispose();

    private void Load(long offset, int needed, int wanted)
    {
        if (buffer.Length < wanted)
        {
            buffer = GC.AllocateUninitializedArray<byte>(wanted);
        }

        stream.Position = start = offset;
        held = stream.ReadAtLeast(buffer.AsSpan(0, wanted), needed, throwOnEndOfStream: false);
        if (held < needed)
        {
            throw new IOException($"{Path} became shorter while it was being read; try again once nothing is writing it.");
        }
    }
}
