namespace EegEdge.Firmware.Bookkeeping;

/// <summary>The loop's coarse time, and the date once a listener has told it.</summary>
internal sealed class Timekeeper(long bootMicroseconds)
{
    public const long Second = 1_000_000;
    public const long Never = long.MaxValue;

    /// <summary>Microseconds at the last tick.</summary>
    public long Now = bootMicroseconds;

    /// <summary>How long the loop has rested or served listeners, in all. The rest of the time is what monitoring costs.</summary>
    public long SpareMicroseconds;

    private const int LargestUnloggedCorrection = 60;

    private readonly long _boot = bootMicroseconds;
    private long _unixSecondsAtBoot;

    public long UptimeSeconds => (Now - _boot) / Second;

    /// <summary>0 until <see cref="SetDate"/> is called.</summary>
    public long UnixSeconds => DateAt(UptimeSeconds);

    public long DateAt(long uptimeSeconds) => _unixSecondsAtBoot == 0 ? 0 : _unixSecondsAtBoot + uptimeSeconds;

    /// <returns>Whether the date is new or moved by over a minute. Listeners set it at every connection.</returns>
    public bool SetDate(long unixSeconds)
    {
        bool isNews = _unixSecondsAtBoot == 0 || unixSeconds - UnixSeconds is < -LargestUnloggedCorrection or > LargestUnloggedCorrection;
        _unixSecondsAtBoot = unixSeconds - UptimeSeconds;
        return isNews;
    }
}
