namespace EegEdge.Simulator.Chip;

/// <summary>When the chip's conversions finish, and what DRDY shows. There is no buffer: each frame replaces the one before.</summary>
/// <param name="clockPeriod">tCLK, in nanoseconds like every time here.</param>
internal sealed class Converter(double clockPeriod)
{
    private double firstReadyAt;
    private long lastFrame;
    private long acknowledged;
    private long lastRead;
    private long earlierFrames;

    /// <summary>When the present run of conversions was started.</summary>
    public long StartedAt { get; private set; }

    public bool IsRunning => lastFrame == long.MaxValue;

    public double Period { get; private set; } = 1;

    /// <summary>Frames that a later read skipped over: the truth that the firmware's own count is checked against.</summary>
    public long FramesOverwritten { get; private set; }

    public void Start(long now, int dataRateCode, bool singleShot)
    {
        Abort(now);
        Period = clockPeriod * (128 << dataRateCode);
        StartedAt = now;

        // The digital filter settles first (datasheet 9.4.1.1).
        firstReadyAt = now + (4 * Period) + (9 * clockPeriod);
        lastFrame = singleShot ? 1 : long.MaxValue;
    }

    /// <summary>Lets the conversion under way finish.</summary>
    public void Stop(long now) => lastFrame = Math.Min(lastFrame, Newest(now) + 1);

    public void Abort(long now)
    {
        earlierFrames += Newest(now);
        lastFrame = acknowledged = lastRead = 0;
    }

    /// <summary>The number of the newest frame in this run, from 1; 0 before the first.</summary>
    public long Newest(long now) => now < firstReadyAt ? 0 : Math.Min(lastFrame, (long)((now - firstReadyAt) / Period) + 1);

    public long FramesSincePowerOn(long now) => earlierFrames + Newest(now);

    public long ReadyAt(long frame) => frame > lastFrame ? long.MaxValue : (long)Math.Ceiling(firstReadyAt + ((frame - 1) * Period));

    /// <summary>An unread frame keeps DRDY low, but for four clock periods ahead of the next.</summary>
    public bool IsDataReady(long now) => Newest(now) is var newest && newest > acknowledged && ReadyAt(newest + 1) - now > 4 * clockPeriod;

    /// <summary>Any edge of SCLK takes DRDY high again, whichever chip is selected.</summary>
    public void ClearDataReady(long now) => acknowledged = Newest(now);

    public long TakeNewest(long now)
    {
        long frame = Newest(now);
        FramesOverwritten += Math.Max(0, frame - lastRead - 1);
        return lastRead = frame;
    }
}
