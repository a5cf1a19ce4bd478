using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>A UART that takes what fits its hardware FIFO, which drains at the baud rate.</summary>
public sealed class SimulatedUart : SimulatedLink, ILink
{
    private const int BitsPerByte = 10;
    private const int FifoBytes = 128;

    public SimulatedUart(SimulatedClock clock, int baud = 921_600)
        : base(clock) => BytesPerSecond = (double)baud / BitsPerByte;

    public int Write(byte[] data, int offset, int count)
    {
        int taken = Math.Min(count, RoomIn(FifoBytes));
        Clock.Charge(Clock.Costs.ClockRead);
        Clock.Charge(taken == 0 ? Clock.Costs.LinkPoll : Clock.Costs.UartTransfer);
        Transmit(data.AsSpan(offset, taken));
        return taken;
    }
}
