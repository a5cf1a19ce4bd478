using EegEdge.Firmware.Hardware;
using nanoFramework.Hardware.Esp32;

namespace EegEdge.Esp32.Adapters;

/// <summary>The ESP32's microsecond timer. The runtime's own clock moves in steps of 10 ms.</summary>
internal sealed class HighResolutionClock : IClock
{
    private long _now;

    public long Microseconds()
    {
        // The interpreter treats the value as unsigned until it has been stored in a long.
        _now = (long)HighResTimer.GetCurrent();
        return _now;
    }
}
