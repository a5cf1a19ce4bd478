using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>The commands arriving on a two-way link.</summary>
internal sealed class Receiver(Port port)
{
    // As many bytes as the line reader gets through in one step.
    private const int BytesPerStep = 12;

    private readonly byte[] _arrived = new byte[BytesPerStep];
    private int _position;
    private int _count;

    /// <summary>Where the answers go.</summary>
    public Port Port => port;

    /// <summary>Holds a command after a <see cref="Receive"/> that leaves its length above 0.</summary>
    public LineReader Reader { get; } = new(LinkProtocol.LongestCommand);

    /// <summary>Whether bytes have arrived for <see cref="Receive"/>.</summary>
    public bool Poll()
    {
        if (_position == _count)
        {
            _position = 0;
            _count = port.Link.Read(_arrived);
        }

        return _count > 0;
    }

    /// <returns>How many damaged lines that brought to light.</returns>
    public long Receive()
    {
        long dropped = Reader.Dropped;
        _position = Reader.Accept(_arrived, _position, _count);
        return Reader.Dropped - dropped;
    }
}
