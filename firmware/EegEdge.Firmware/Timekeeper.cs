namespace EegEdge.Firmware;

/// <summary>The loop's coarse time, and the date once a listener has told it.</summary>
internal sealed class Timekeeper(long bootMicroseconds)
{
    public const long Second = 1_000_000;

    /// <summary>Microseconds at the last tick. A field, because every timer reads it.</summary>
    public long Now = bootMicroseconds;

    private readonly long _boot = bootMicroseconds;
    private long _unixSecondsAtBoot;
    private bool _hasDate;

    public long UptimeSeconds => (Now - _boot) / Second;

    /// <summary>0 until <see cref="SetDate"/> is called.</summary>
    public long UnixSeconds => _hasDate ? _unixSecondsAtBoot + UptimeSeconds : 0;

    /// <returns>Whether the date moved by over a minute; listeners set it at every connection.</returns>
    public bool SetDate(long unixSeconds)
    {
        bool moves = !_hasDate || unixSeconds - UnixSeconds is < -60 or > 60;
        _unixSecondsAtBoot = unixSeconds - UptimeSeconds;
        _hasDate = true;
        return moves;
    }
}
