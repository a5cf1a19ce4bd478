using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>A UART that takes what fits its hardware FIFO, which drains at the baud rate.</summary>
internal sealed class SimulatedUart : SimulatedLink, ILink
{
    private const int FifoBytes = 128;
    private const int BitsPerByte = 10;

    private readonly int _writeCharge;

    public SimulatedUart(SimulatedClock clock, int baud = 921_600, int writeCharge = PlatformCharges.LinkTransfer)
        : base(clock)
    {
        BytesPerSecond = (double)baud / BitsPerByte;
        _writeCharge = writeCharge;
    }

    /// <summary>The USB console, where each write has to become a string first.</summary>
    public static SimulatedUart Console(SimulatedClock clock) => new(clock, writeCharge: PlatformCharges.LinkCopy);

    public int Write(byte[] data, int offset, int count)
    {
        int taken = Math.Min(count, RoomIn(FifoBytes));
        Clock.Charge(taken == 0 ? PlatformCharges.LinkPoll : _writeCharge);
        Transmit(data.AsSpan(offset, taken));
        return taken;
    }
}
