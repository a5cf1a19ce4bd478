namespace EegEdge.Esp32.Flow;

/// <summary>Says when DRDY is worth reading. Each read of a pin allocates, and each collection may cost a frame.</summary>
/// <remarks>
/// The gate keeps a moment before which the next falling edge cannot come. It closes only after DRDY has been seen to
/// rise again, so a pin that is stuck either way is read on every poll and the driver sees the fault.
/// </remarks>
internal sealed class DataReadyGate(int sampleRate)
{
    // The chip's oscillator may run 2.5% fast.
    private readonly int _shortestPeriod = 970_000 / sampleRate;
    private long _earliestEdge;
    private bool _wasLow;

    public bool IsOpen(long microseconds) => microseconds >= _earliestEdge;

    /// <summary>Takes the level of a read that began at <paramref name="microseconds"/>.</summary>
    public void Observe(long microseconds, bool low)
    {
        if (!low)
        {
            long afterLastEdge = _wasLow ? _earliestEdge + _shortestPeriod : 0;
            _earliestEdge = afterLastEdge > microseconds ? afterLastEdge : microseconds;
        }

        _wasLow = low;
    }
}
