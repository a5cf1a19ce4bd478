using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>The links that a board has, taken in turn. Nothing is held for one that it lacks.</summary>
internal sealed class Links
{
    private readonly Receiver[] _receivers;
    private int _nextReceiver;
    private int _nextPort;

    public Links(Board board, DeviceCounters counters)
    {
        Ble = board.Ble == null ? null : new BleLink(board.Ble, counters);
        _receivers = new Receiver[(board.Uart == null ? 0 : 1) + (Ble == null ? 0 : 1)];
        Ports = new Port[_receivers.Length + (board.Console == null ? 0 : 1)];

        int count = 0;
        foreach (ILink? link in new[] { board.Uart, Ble, board.Console })
        {
            if (link != null)
            {
                Ports[count++] = new Port(link);
            }
        }

        for (int i = 0; i < _receivers.Length; i++)
        {
            _receivers[i] = new Receiver(Ports[i]);
        }
    }

    public Port[] Ports { get; }

    public BleLink? Ble { get; }

    public bool HasUnsent()
    {
        foreach (Port port in Ports)
        {
            if (port.Line != null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Offers unsent bytes to the links until one takes some; false if none did.</summary>
    public bool Send()
    {
        Port[] ports = Ports;
        for (int left = ports.Length; left > 0; left--)
        {
            Port port = ports[_nextPort];
            _nextPort = (_nextPort + 1) % ports.Length;
            if (port.Line != null && port.Send())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The next link on which bytes have arrived, if any.</summary>
    public Receiver? Poll()
    {
        Receiver[] receivers = _receivers;
        for (int left = receivers.Length; left > 0; left--)
        {
            Receiver receiver = receivers[_nextReceiver];
            _nextReceiver = (_nextReceiver + 1) % receivers.Length;
            if (receiver.Poll())
            {
                return receiver;
            }
        }

        return null;
    }
}
