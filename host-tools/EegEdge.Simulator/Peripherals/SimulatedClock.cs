using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The instruction clock: time passes as the firmware executes, calls the platform or waits. Times are in nanoseconds.</summary>
internal sealed class SimulatedClock(double instructionsPerSecond = SimulatedClock.Esp32Speed, long start = 0) : IClock
{
    /// <summary>The estimate for nanoFramework on an ESP32, in IL instructions a second.</summary>
    public const double Esp32Speed = 800_000;

    public const long Microsecond = 1000;
    public const long Millisecond = 1000 * Microsecond;
    public const long Second = 1000 * Millisecond;

    private readonly double _instructionTime = Second / instructionsPerSecond;
    private long _waited = start;

    /// <summary>The firmware's own instructions, while this is collecting.</summary>
    public Tally Tally { get; } = new();

    /// <summary>The sum of the <see cref="PlatformCharges"/> so far.</summary>
    public long PlatformWork { get; private set; }

    public long Now => _waited + (long)((Tally.Instructions + Tally.Charges + PlatformWork) * _instructionTime);

    public static long FromSeconds(double seconds) => (long)Math.Round(seconds * Second);

    public static double ToSeconds(long time) => (double)time / Second;

    public long Microseconds()
    {
        Charge(PlatformCharges.ClockRead);
        return Now / Microsecond;
    }

    public void Charge(int instructions) => PlatformWork += instructions;

    /// <summary>Lets time pass in which the processor executes nothing.</summary>
    public void Wait(long duration) => _waited += Math.Max(0, duration);
}
