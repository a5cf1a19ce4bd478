using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Peripherals;

/// <summary>A heap that is never collected, so it shows less free than a board would.</summary>
internal sealed class SimulatedHeap(Tally firmware) : IHeap
{
    /// <summary>About the most that an ESP32 without PSRAM gives managed code.</summary>
    private const int TotalBytes = 110 * 1024;

    private long? usedAtFirstCall;

    // What is allocated after the first self-test mostly replaces something, such as the model, so the figure stands.
    public int FreeBytes() => (int)Math.Max(0, TotalBytes - (usedAtFirstCall ??= Tally.Startup.AllocatedBytes + firmware.AllocatedBytes));
}
