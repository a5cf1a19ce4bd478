namespace EegEdge.Devices.Tests;

/// <summary>A clock that moves only when it is told to, or waited on.</summary>
internal sealed class ManualTime : TimeProvider
{
    public static readonly DateTimeOffset Start = new(2026, 3, 1, 12, 0, 0, TimeSpan.Zero);

    public TimeSpan Elapsed { get; private set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public void Advance(double seconds) => Elapsed += TimeSpan.FromSeconds(seconds);

    public override long GetTimestamp() => Elapsed.Ticks;

    public override DateTimeOffset GetUtcNow() => Start + Elapsed;

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        Elapsed += dueTime;
        return base.CreateTimer(callback, state, TimeSpan.Zero, period);
    }
}
