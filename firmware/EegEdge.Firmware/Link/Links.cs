using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>The links that a board has, taken in turn.</summary>
internal sealed class Links
{
    private readonly Port[] _ports;
    private int _nextPort;
    private int _nextQueue;

    public Links(Board board, DeviceCounters counters)
    {
        _ports = new Port[(board.Uart == null ? 0 : 1) + (board.Ble == null ? 0 : 1)];
        if (board.Uart != null)
        {
            _ports[0] = new Port(board.Uart, counters);
        }

        if (board.Ble != null)
        {
            _ports[_ports.Length - 1] = new Port(new BleLink(board.Ble), counters);
        }

        Queues = new SendQueue[_ports.Length + (board.Console == null ? 0 : 1)];
        for (int i = 0; i < Queues.Length; i++)
        {
            Queues[i] = i < _ports.Length ? _ports[i].Queue : new SendQueue(board.Console!);
        }
    }

    public SendQueue[] Queues { get; }

    public bool HasUnsent()
    {
        int bytes = 0;
        foreach (SendQueue queue in Queues)
        {
            bytes += queue.Count;
        }

        return bytes > 0;
    }

    /// <summary>Offers waiting bytes to the links until one takes some; false if none did.</summary>
    public bool Send()
    {
        SendQueue[] queues = Queues;
        for (int left = queues.Length, next = _nextQueue; left > 0; left--)
        {
            SendQueue queue = queues[next];
            next = (next + 1) % queues.Length;
            if (queue.Count > 0 && queue.Send())
            {
                _nextQueue = next;
                return true;
            }
        }

        return false;
    }

    /// <summary>The next port on which bytes have arrived, if any.</summary>
    public Port? Poll()
    {
        Port[] ports = _ports;
        for (int left = ports.Length; left > 0; left--)
        {
            Port port = ports[_nextPort];
            _nextPort = (_nextPort + 1) % ports.Length;
            if (port.Poll())
            {
                return port;
            }
        }

        return null;
    }
}
