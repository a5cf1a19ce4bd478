using System;
using System.Collections;
using EegEdge.Firmware.Hardware;

namespace EegEdge.SelfTest.Bench;

/// <summary>Flash in memory. Every write goes into the checksum.</summary>
internal sealed class BenchFiles(Checksum checksum) : IFileStore
{
    private readonly ArrayList _names = new();
    private readonly ArrayList _contents = new();

    public int Length(string name) => Content(name).Length;

    public int Read(string name, int position, byte[] buffer)
    {
        byte[] content = Content(name);
        int count = content.Length - position < buffer.Length ? content.Length - position : buffer.Length;
        if (count <= 0)
        {
            return 0;
        }

        Array.Copy(content, position, buffer, 0, count);
        return count;
    }

    public bool Write(string name, byte[] data, int count) => Store(name, new byte[0], data, count);

    public bool Append(string name, byte[] data, int count) => Store(name, Content(name), data, count);

    private bool Store(string name, byte[] kept, byte[] data, int count)
    {
        checksum.Add(name);
        checksum.Add(data, 0, count);
        byte[] content = new byte[kept.Length + count];
        Array.Copy(kept, content, kept.Length);
        Array.Copy(data, 0, content, kept.Length, count);
        _contents[IndexOf(name)] = content;
        return true;
    }

    private byte[] Content(string name) => (byte[])_contents[IndexOf(name)]!;

    private int IndexOf(string name)
    {
        if (!_names.Contains(name))
        {
            _ = _names.Add(name);
            _ = _contents.Add(new byte[0]);
        }

        return _names.IndexOf(name);
    }
}
