namespace EegEdge.Hub.Eeg;

/// <summary>
/// The time line of the stored EEG, in seconds. It counts frames while they come, and elapsed time while they do not.
/// An event therefore keeps its place in the EEG although the chip's clock may be 2% off and the computer's may be reset.
/// </summary>
internal sealed class EegClock(TimeProvider time, double start)
{
    private readonly Lock _gate = new();
    private double _position = start;
    private long _timestamp = time.GetTimestamp();
    private DateTimeOffset _date = time.GetUtcNow();

    public double Now
    {
        get
        {
            lock (_gate)
            {
                // The steady clock stops while a laptop sleeps, and the wall clock can be set back.
                return _position + Math.Max(time.GetElapsedTime(_timestamp).TotalSeconds, (time.GetUtcNow() - _date).TotalSeconds);
            }
        }
    }

    public double At(DateTimeOffset moment) => Now - (time.GetUtcNow() - moment).TotalSeconds;

    /// <summary>Says that the frames up to this position have just arrived.</summary>
    public void Reach(double position)
    {
        lock (_gate)
        {
            (_position, _timestamp, _date) = (position, time.GetTimestamp(), time.GetUtcNow());
        }
    }
}
