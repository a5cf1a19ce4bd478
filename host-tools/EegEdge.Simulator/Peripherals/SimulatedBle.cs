using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>
/// A BLE radio and its client. Like the real stack it delivers to a client that has not paired, and passes on what that
/// client writes: keeping a stranger out is the firmware's job.
/// </summary>
internal sealed class SimulatedBle : SimulatedLink, IBleRadio
{
    public const int SmallestMtu = 23;

    private const int AttHeaderBytes = 3;
    private const int QueuedNotifications = 8;

    private readonly int _passkey;
    private bool _paired;

    public SimulatedBle(SimulatedClock clock, int passkey)
        : base(clock)
    {
        _passkey = passkey;
        IsConnected = false;

        // Four notifications of 20 bytes in each connection interval of 15 ms, and somewhat more.
        BytesPerSecond = 6000;
    }

    public bool IsAuthenticated => IsConnected && _paired;

    public int Mtu { get; private set; }

    /// <param name="mtu">0 for a client that never exchanges MTUs.</param>
    public void Connect(int mtu = 0) => (IsConnected, _paired, Mtu) = (true, false, mtu);

    public bool Pair(int typedPasskey) => _paired = IsConnected && typedPasskey == _passkey;

    public bool Notify(byte[] data, int offset, int count)
    {
        int payload = Math.Max(Mtu, SmallestMtu) - AttHeaderBytes;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, payload);
        Clock.Charge(PlatformCharges.LinkCopy);
        if (!IsConnected || RoomIn(QueuedNotifications * payload) < count)
        {
            return false;
        }

        Transmit(data.AsSpan(offset, count));
        return true;
    }
}
