using System.Collections.Concurrent;
using System.Threading.Channels;
using EegEdge.Devices.Link;

namespace EegEdge.Hub.Links;

/// <summary>The hub's end of a link whose other end a browser or a simulator serves, from another thread.</summary>
public sealed class QueuedLink(string name) : ITransport
{
    private const int MostPackets = 1024;

    private readonly BlockingCollection<byte[]> _fromDevice = new(MostPackets);
    private readonly Channel<byte[]> _toDevice =
        Channel.CreateBounded<byte[]>(new BoundedChannelOptions(16) { FullMode = BoundedChannelFullMode.DropOldest });

    private ReadOnlyMemory<byte> _unread;

    public string Name => name;

    /// <summary>What the hub has written, for the other end to send.</summary>
    public ChannelReader<byte[]> Commands => _toDevice.Reader;

    /// <summary>Hands over what the device sent. It is dropped if the hub is far behind, as a port would drop it.</summary>
    public void Deliver(ReadOnlySpan<byte> bytes) => _fromDevice.TryAdd(bytes.ToArray());

    /// <summary>Call on connecting: an acknowledgement that waited through an absence could silence another seizure.</summary>
    public void ForgetCommands()
    {
        while (_toDevice.Reader.TryRead(out _))
        {
        }
    }

    public int Read(byte[] buffer, TimeSpan wait)
    {
        if (_unread.IsEmpty && _fromDevice.TryTake(out byte[]? packet, wait))
        {
            _unread = packet;
        }

        int count = Math.Min(_unread.Length, buffer.Length);
        _unread[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    public void Write(byte[] bytes) => _toDevice.Writer.TryWrite(bytes);

    /// <summary>The other end may outlive the hub, and goes on delivering.</summary>
    public void Dispose() => ForgetCommands();
}
