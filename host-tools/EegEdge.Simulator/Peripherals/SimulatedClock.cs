using EegEdge.Firmware.Hardware;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Peripherals;

/// <summary>The instruction clock: time passes as the firmware executes, calls the platform or waits. Times are in nanoseconds.</summary>
public sealed class SimulatedClock : IClock
{
    public const long Microsecond = 1000;
    public const long Millisecond = 1000 * Microsecond;
    public const long Second = 1000 * Millisecond;

    private const int IdleTurnWorth = 45;

    private readonly double _instructionTime;
    private readonly double _timePerPricedMicrosecond;
    private long _waited;

    /// <param name="instructionsPerSecond">Another speed than the processor's own. Its prices scale with it.</param>
    public SimulatedClock(double? instructionsPerSecond = null, long start = 0, ProcessorCosts? costs = null)
    {
        Costs = costs ?? ProcessorCosts.Esp32;
        _instructionTime = Second / (instructionsPerSecond ?? Costs.InstructionsPerSecond);
        _timePerPricedMicrosecond = _instructionTime / Costs.InstructionMicroseconds;
        _waited = start;
    }

    /// <summary>Raised within each platform call that allocates, which is where a collection would start.</summary>
    public event Action<int>? GarbageMade;

    /// <summary>Raised when the firmware reads the clock, which it does between any two steps.</summary>
    public event Action? WasRead;

    public ProcessorCosts Costs { get; }

    /// <summary>The firmware's own instructions, while this is collecting.</summary>
    internal Tally Tally { get; } = new();

    /// <summary>When another thread next takes the processor, which it does in the middle of whatever the loop is doing.</summary>
    public long TimerDueAt { get; set; } = long.MaxValue;

    /// <summary>How long a turn takes that only reads the clock and finds that it is not yet time.</summary>
    public long IdleTurn => (long)((Costs.ClockRead.Microseconds * _timePerPricedMicrosecond) + (IdleTurnWorth * _instructionTime));

    public long Now => _waited + (long)((Tally.Instructions + Tally.Charges) * _instructionTime);

    public static long FromSeconds(double seconds) => (long)Math.Round(seconds * Second);

    public static double ToSeconds(long time) => (double)time / Second;

    public long Microseconds()
    {
        WasRead?.Invoke();
        Charge(Costs.ClockRead);
        long reading = Now;
        if (reading >= TimerDueAt)
        {
            TimerDueAt = long.MaxValue;
            Charge(Costs.TimerCallback);
        }

        return reading / Microsecond;
    }

    public void Charge(Price price)
    {
        _waited += (long)(price.Microseconds * _timePerPricedMicrosecond);
        if (price.GarbageBytes > 0)
        {
            GarbageMade?.Invoke(price.GarbageBytes);
        }
    }

    /// <summary>Lets time pass in which the processor executes nothing.</summary>
    public void Wait(long duration) => _waited += Math.Max(0, duration);
}
