using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Signals;

/// <summary>Lays frames out in time, so that the signal goes on whether or not the chip converts it.</summary>
/// <param name="origin">The time of the first frame, in nanoseconds like the period.</param>
internal sealed class FramePlayer(IEnumerable<int[]> frames, long origin, double period)
{
    private readonly IEnumerator<int[]> _upcoming = frames.GetEnumerator();
    private int[] _current = [];
    private long _currentTime = long.MinValue;
    private long _taken;
    private bool _hasEnded;

    public int CodeAt(long time, int input)
    {
        if (time != _currentTime)
        {
            _currentTime = time;
            AdvanceTo((long)Math.Round((time - origin) / period));
        }

        return input < _current.Length ? _current[input] : 0;
    }

    public long? LengthIfEndedBy(long time)
    {
        // One frame back, since the chip may still hold an unread conversion from then.
        AdvanceTo((long)((time - origin) / period) - 1);
        return _hasEnded ? _taken : null;
    }

    private void AdvanceTo(long frame)
    {
        using var uncounted = Tally.Suspend();
        while (_taken <= frame && !_hasEnded)
        {
            _hasEnded = !_upcoming.MoveNext();
            (_current, _taken) = _hasEnded ? (_current, _taken) : (_upcoming.Current, _taken + 1);
        }
    }
}
