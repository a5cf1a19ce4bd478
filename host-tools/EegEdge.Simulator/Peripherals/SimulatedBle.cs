using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>
/// A BLE radio and its client, with the real stack's faults. It delivers to a client that has not paired and passes on what that
/// client writes. It takes one client at a time, stops advertising after a failed connection, and blocks on long notifications.
/// </summary>
internal sealed class SimulatedBle : SimulatedLink, IBleRadio, IBleStack
{
    public const int SmallestMtu = 23;
    private const int AttHeaderBytes = 3;
    private const int QueuedNotifications = 8;

    /// <summary>A longer notification needs a second buffer, for which the stack waits when it has a backlog.</summary>
    private const int LongestSafePayload = 182;
    private const long BufferWait = 2 * SimulatedClock.Second;
    private const long RestartTime = 100 * SimulatedClock.Millisecond;

    // Four short notifications in each connection interval of 15 ms and somewhat more, or two long ones.
    private const double SlowBytesPerSecond = 6000;
    private const double FastBytesPerSecond = 20_000;

    private readonly int _passkey;
    private bool _paired;
    private bool _hasStoppedAdvertising;

    public SimulatedBle(SimulatedClock clock, int passkey)
        : base(clock)
    {
        _passkey = passkey;
        IsConnected = false;
        BytesPerSecond = SlowBytesPerSecond;
    }

    public bool IsAuthenticated => IsConnected && _paired;

    public bool IsAdvertising => !IsConnected && !_hasStoppedAdvertising;

    public int Mtu { get; private set; }

    /// <summary>Connects, whoever was connected before.</summary>
    /// <param name="mtu">0 for a client that never exchanges MTUs.</param>
    public void Connect(int mtu = 0)
    {
        (IsConnected, _paired, Mtu) = (true, false, mtu);
        BytesPerSecond = mtu < 100 ? SlowBytesPerSecond : FastBytesPerSecond;
    }

    /// <summary>Connects as a real client must: only to a device that it can see.</summary>
    public bool TryConnect(int mtu = 0)
    {
        bool isSeen = IsAdvertising;
        if (isSeen)
        {
            Connect(mtu);
        }

        return isSeen;
    }

    /// <summary>A connection that breaks before it is established. The firmware is told nothing.</summary>
    public void FailToConnect() => _hasStoppedAdvertising = true;

    public bool Pair(int typedPasskey) => _paired = IsConnected && typedPasskey == _passkey;

    public void Restart()
    {
        Clock.Wait(RestartTime);
        IsConnected = _hasStoppedAdvertising = false;
    }

    public bool Notify(byte[] data, int offset, int count)
    {
        int payload = Math.Max(Mtu, SmallestMtu) - AttHeaderBytes;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, payload);
        Clock.Charge(Clock.Costs.Notification(count));
        int capacity = QueuedNotifications * payload;
        if (count > LongestSafePayload && RoomIn(capacity) < capacity / 2)
        {
            Clock.Wait(BufferWait);
        }

        if (!IsConnected || RoomIn(capacity) < count)
        {
            return false;
        }

        Transmit(data.AsSpan(offset, count));
        return true;
    }
}
