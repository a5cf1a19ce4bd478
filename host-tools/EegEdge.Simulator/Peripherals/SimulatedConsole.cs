using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The USB console as its adapter drives it: at 115200 baud, in short pieces that each become a string.</summary>
internal sealed class SimulatedConsole : SimulatedLink, ILink
{
    private const int PieceBytes = 40;

    public SimulatedConsole(SimulatedClock clock)
        : base(clock) => BytesPerSecond = 11_520;

    public int Write(byte[] data, int offset, int count)
    {
        int taken = RoomIn(PieceBytes) < PieceBytes ? 0 : Math.Min(count, PieceBytes);
        Clock.Charge(Clock.Costs.ClockRead);
        Clock.Charge(taken == 0 ? Clock.Costs.LinkPoll : Clock.Costs.ConsoleWrite(taken));
        Transmit(data.AsSpan(offset, taken));
        return taken;
    }
}
