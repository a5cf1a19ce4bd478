namespace EegEdge.Esp32.Flow;

/// <summary>Keeps writes within a UART's transmit FIFO, whose level the runtime does not reveal. A longer write would block.</summary>
internal sealed class FifoPacer(int capacity, int baud)
{
    // Ten bits a byte, rounded up so that the estimate never runs ahead of the wire.
    private readonly int _microsecondsPerByte = (10_000_000 / baud) + 1;
    private long _emptyAt;

    /// <summary>How many of <paramref name="count"/> bytes fit at this moment.</summary>
    public int Room(long microseconds, int count)
    {
        int queued = _emptyAt > microseconds ? ((int)(_emptyAt - microseconds - 1) / _microsecondsPerByte) + 1 : 0;
        return count < capacity - queued ? count : capacity - queued;
    }

    /// <summary>Counts a write that ended at <paramref name="microseconds"/>.</summary>
    public void Sent(long microseconds, int count) =>
        _emptyAt = (_emptyAt > microseconds ? _emptyAt : microseconds) + (count * _microsecondsPerByte);
}
