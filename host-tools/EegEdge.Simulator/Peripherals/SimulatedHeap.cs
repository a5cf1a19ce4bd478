using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The heap of an ESP32 without PSRAM, holding the firmware's objects and nothing else.</summary>
internal sealed class SimulatedHeap(Func<object> firmware) : IHeap
{
    private const int TotalBytes = 110 * 1024;

    public int UsedBytes => HeapCensus.LiveBytes(firmware());

    public int FreeBytes() => Math.Max(0, TotalBytes - UsedBytes);
}
