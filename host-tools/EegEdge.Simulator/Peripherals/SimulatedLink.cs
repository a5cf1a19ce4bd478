using System.Text;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The listener's end of a link: what it sends to the device, and what it hears.</summary>
public abstract class SimulatedLink(SimulatedClock clock)
{
    private readonly Queue<byte> _inbound = new();
    private readonly StringBuilder _partialLine = new();
    private long _drainedAt;

    /// <summary>Each line that reaches the listener, without its ending.</summary>
    public event Action<string>? LineHeard;

    /// <summary>The same as it comes, for a bridge to a real port.</summary>
    public event Action<ReadOnlySpan<byte>>? BytesHeard;

    /// <summary>How fast the link drains. Lower it for a slow listener; at 0 it takes nothing more.</summary>
    public double BytesPerSecond { get; set; }

    /// <summary>While false, bytes are lost in both directions.</summary>
    public bool IsConnected { get; set; } = true;

    /// <summary>Bytes sent to the device that it has yet to read.</summary>
    public int Unread => _inbound.Count;

    protected SimulatedClock Clock => clock;

    public void Send(string text) => Send(Encoding.ASCII.GetBytes(text));

    public void Send(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in IsConnected ? bytes : [])
        {
            _inbound.Enqueue(value);
        }
    }

    /// <summary>The device's end.</summary>
    public int Read(byte[] buffer)
    {
        int count = Math.Min(buffer.Length, _inbound.Count);
        clock.Charge(count == 0 ? clock.Costs.LinkPoll : clock.Costs.UartTransfer);
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _inbound.Dequeue();
        }

        return count;
    }

    /// <summary>The room in a transmit buffer of this size, which empties at <see cref="BytesPerSecond"/>.</summary>
    protected int RoomIn(int bufferBytes)
    {
        double queued = Math.Max(0, SimulatedClock.ToSeconds(_drainedAt - clock.Now)) * BytesPerSecond;
        return BytesPerSecond > 0 ? Math.Max(0, bufferBytes - (int)Math.Ceiling(queued)) : 0;
    }

    protected void Transmit(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        _drainedAt = Math.Max(_drainedAt, clock.Now) + SimulatedClock.FromSeconds(bytes.Length / BytesPerSecond);
        if (IsConnected)
        {
            // A listener may parse with the firmware's own code, which is no work of the device's.
            using var uncounted = Counting.Tally.Suspend();
            BytesHeard?.Invoke(bytes);
            SplitIntoLines(LineHeard is null ? [] : bytes);
        }
    }

    private void SplitIntoLines(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            if (value == '\n')
            {
                LineHeard?.Invoke(_partialLine.ToString());
                _partialLine.Clear();
            }
            else if (value != '\r')
            {
                _partialLine.Append((char)value);
            }
        }
    }
}
