namespace EegEdge.Esp32.Flow;

/// <summary>
/// Says how long an idle loop may leave DRDY unread: until the earliest moment at which the next frame can come.
/// Each read of a pin allocates, and each collection may cost a frame.
/// </summary>
internal sealed class IdleTimer(int sampleRate)
{
    /// <summary>To be set by each read that finds DRDY low. A field, since a call would cost as much as the read.</summary>
    public bool SawFrame;

    // The chip's oscillator may run 2.5% fast.
    private readonly int _shortestPeriod = 970_000 / sampleRate;
    private long _earliestEdge;
    private long _lastWake;

    /// <summary>Call after a turn with nothing to do. The answer is never more than a period ahead.</summary>
    public long WakeAt(long microseconds)
    {
        // With no frame since the last wake, the edge is later than that. After a frame, the next is a period later still.
        _earliestEdge = SawFrame ? _earliestEdge + _shortestPeriod : _lastWake;
        SawFrame = false;
        return _lastWake = _earliestEdge > microseconds ? _earliestEdge : microseconds;
    }
}
