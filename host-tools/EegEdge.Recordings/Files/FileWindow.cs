namespace EegEdge.Recordings.Files;

/// <summary>Views any part of a file through one reused buffer.</summary>
internal sealed class FileWindow : IDisposable
{
    private readonly FileStream _stream;
    private byte[] _buffer = [];
    private long _start;
    private int _held;

    public FileWindow(string path)
    {
        Path = path;
        _stream = InputFile.Open(path);
        if (!_stream.CanSeek)
        {
            _stream.Dispose();
            throw new IOException($"{path} is a pipe, and a recording is read more than once; save it to a file first.");
        }

        Length = _stream.Length;
    }

    public string Path { get; }

    public long Length { get; }

    /// <summary>The bytes stay valid until the next call. A miss loads at least <paramref name="readAhead"/> bytes.</summary>
    public ReadOnlySpan<byte> Read(long offset, int count, int readAhead = 0)
    {
        if (offset < _start || offset + count > _start + _held)
        {
            Load(offset, count, Math.Max(count, readAhead));
        }

        return _buffer.AsSpan((int)(offset - _start), count);
    }

    public void Dispose() => _stream.Dispose();

    private void Load(long offset, int needed, int wanted)
    {
        if (_buffer.Length < wanted)
        {
            _buffer = GC.AllocateUninitializedArray<byte>(wanted);
        }

        _stream.Position = _start = offset;
        _held = _stream.ReadAtLeast(_buffer.AsSpan(0, wanted), needed, throwOnEndOfStream: false);
        if (_held < needed)
        {
            throw new IOException($"{Path} became shorter while it was being read; try again once nothing is writing it.");
        }
    }
}
