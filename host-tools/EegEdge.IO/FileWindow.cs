using Microsoft.Win32.SafeHandles;

namespace EegEdge.IO;

/// <summary>Views any part of a file through one reused buffer.</summary>
public sealed class FileWindow : IDisposable
{
    private readonly FileStream _stream;
    private readonly SafeFileHandle _handle;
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

        (Length, _handle) = (_stream.Length, _stream.SafeFileHandle);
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

        for ((_start, _held) = (offset, 0); _held < needed;)
        {
            int count = RandomAccess.Read(_handle, _buffer.AsSpan(_held, wanted - _held), offset + _held);
            _held += count > 0 ? count : throw InputFile.Shrank(Path);
        }
    }
}
