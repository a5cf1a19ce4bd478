namespace EegEdge.Hub;

/// <summary>Admits so many at a time. Nobody queues: whoever finds no seat is refused at once.</summary>
internal sealed class SeatLimit(int count)
{
    private int _taken;

    /// <returns>The seat, which is given up by disposing of it; null if there is none.</returns>
    public IDisposable? TryTake()
    {
        if (Interlocked.Increment(ref _taken) <= count)
        {
            return new Seat(this);
        }

        Interlocked.Decrement(ref _taken);
        return null;
    }

    private sealed class Seat(SeatLimit seats) : IDisposable
    {
        public void Dispose() => Interlocked.Decrement(ref seats._taken);
    }
}
