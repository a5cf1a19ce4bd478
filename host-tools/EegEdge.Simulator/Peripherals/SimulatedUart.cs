using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>A UART that takes what fits its hardware FIFO, which drains at the baud rate.</summary>
internal sealed class SimulatedUart : SimulatedLink, ILink
{
    private const int BitsPerByte = 10;

    public SimulatedUart(SimulatedClock clock, int baud = 921_600)
        : base(clock) => BytesPerSecond = (double)baud / BitsPerByte;

    private int FifoBytes { get; init; } = 128;

    private int WriteCharge { get; init; } = PlatformCharges.LinkTransfer;

    /// <summary>The USB console, where each write has to become a string, and only a short one is sure not to wait.</summary>
    public static SimulatedUart Console(SimulatedClock clock) => new(clock) { FifoBytes = 40, WriteCharge = PlatformCharges.LinkCopy };

    public int Write(byte[] data, int offset, int count)
    {
        int taken = Math.Min(count, RoomIn(FifoBytes));
        Clock.Charge(taken == 0 ? PlatformCharges.LinkPoll : WriteCharge);
        Transmit(data.AsSpan(offset, taken));
        return taken;
    }
}
