using EegEdge.Firmware.Hardware;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>A two-way link: its queue of lines to send, and the commands arriving on it.</summary>
internal sealed class Port(ILink link, DeviceCounters counters)
{
    // As many bytes as the line reader gets through in one step.
    private const int BytesPerStep = 16;

    private readonly byte[] _arrived = new byte[BytesPerStep];
    private int _position;
    private int _count;

    public SendQueue Queue { get; } = new(link);

    /// <summary>Holds a command after a <see cref="Receive"/> that leaves its length above 0.</summary>
    public LineReader Reader { get; } = new(LinkProtocol.LongestCommand);

    /// <summary>Whether bytes have arrived for <see cref="Receive"/>.</summary>
    public bool Poll()
    {
        if (_position == _count)
        {
            _position = 0;
            _count = link.Read(_arrived);
        }

        return _count > 0;
    }

    public void Receive()
    {
        long dropped = Reader.Dropped;
        _position = Reader.Accept(_arrived, _position, _count);
        counters.BadLines += Reader.Dropped - dropped;
    }
}
