namespace EegEdge.Simulator.Peripherals;

/// <summary>The simulated clock as host code sees time, so that its time-outs follow the device's pace.</summary>
internal sealed class SimulatedTime(SimulatedClock clock) : TimeProvider
{
    public override long TimestampFrequency => SimulatedClock.Second;

    public override long GetTimestamp() => clock.Now;

    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch.AddTicks(clock.Now / TimeSpan.NanosecondsPerTick);
}
