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

    public double Now
    {
        get
        {
            lock (_gate)
            {
                return _position + time.GetElapsedTime(_timestamp).TotalSeconds;
            }
        }
    }

    public double At(DateTimeOffset moment) => Now - (time.GetUtcNow() - moment).TotalSeconds;

    /// <summary>Says that the frames up to this position have just arrived.</summary>
    public void Reach(double position)
    {
        lock (_gate)
        {
            (_position, _timestamp) = (position, time.GetTimestamp());
        }
    }
}
