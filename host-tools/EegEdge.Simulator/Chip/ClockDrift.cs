using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Chip;

/// <summary>An oscillator that warms and cools: over ten minutes it runs fast by up to <paramref name="Swing"/>, then as slow.</summary>
internal readonly record struct ClockDrift(double Swing)
{
    private const long Cycle = 600 * SimulatedClock.Second;

    /// <summary>The steepest slope of the bump below is 1 over this.</summary>
    private const double Scale = 5.196;

    /// <summary>The time that the chip has lived through when the processor's clock reads <paramref name="now"/>.</summary>
    public long ChipTime(long now)
    {
        double phase = (double)(now % Cycle) / Cycle;
        double bump = phase * (1 - phase);
        return now + (long)(Swing * Scale * Cycle * bump * bump);
    }
}
