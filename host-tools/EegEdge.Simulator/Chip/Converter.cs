namespace EegEdge.Simulator.Chip;

/// <summary>When the chip's conversions finish, and what DRDY shows. There is no buffer: each frame replaces the one before.</summary>
/// <param name="clockPeriod">tCLK, in nanoseconds like every time here.</param>
internal sealed class Converter(double clockPeriod)
{
    private double _firstReadyAt;
    private long _lastFrame;
    private long _acknowledged;
    private long _lastRead;

    /// <summary>When the present run of conversions was started.</summary>
    public long StartedAt { get; private set; }

    public bool IsRunning => _lastFrame == long.MaxValue;

    public double Period { get; private set; } = 1;

    /// <summary>Frames that a later read skipped over: the truth that the firmware's own count is checked against.</summary>
    public long FramesOverwritten { get; private set; }

    public void Start(long now, int dataRateCode, bool singleShot)
    {
        Abort();
        Period = clockPeriod * (128 << dataRateCode);
        StartedAt = now;

        // The digital filter settles first (datasheet 9.4.1.1).
        _firstReadyAt = now + (4 * Period) + (9 * clockPeriod);
        _lastFrame = singleShot ? 1 : long.MaxValue;
    }

    /// <summary>Lets the conversion under way finish.</summary>
    public void Stop(long now) => _lastFrame = Math.Min(_lastFrame, Newest(now) + 1);

    public void Abort() => _lastFrame = _acknowledged = _lastRead = 0;

    /// <summary>The number of the newest frame in this run, from 1; 0 before the first.</summary>
    public long Newest(long now) => now < _firstReadyAt ? 0 : Math.Min(_lastFrame, (long)((now - _firstReadyAt) / Period) + 1);

    public long ReadyAt(long frame) => frame > _lastFrame ? long.MaxValue : (long)Math.Ceiling(_firstReadyAt + ((frame - 1) * Period));

    /// <summary>An unread frame keeps DRDY low, but for four clock periods ahead of the next.</summary>
    public bool IsDataReady(long now) => Newest(now) is var newest && newest > _acknowledged && ReadyAt(newest + 1) - now > 4 * clockPeriod;

    /// <summary>Any edge of SCLK takes DRDY high again, whichever chip is selected.</summary>
    public void ClearDataReady(long now) => _acknowledged = Newest(now);

    public long TakeNewest(long now)
    {
        long frame = Newest(now);
        FramesOverwritten += Math.Max(0, frame - _lastRead - 1);
        return _lastRead = frame;
    }
}
