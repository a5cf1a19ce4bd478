namespace EegEdge.Hub.Diary;

/// <summary>The time in one quarter of an hour for which the device reported. Every time zone's days are made of whole quarters.</summary>
/// <param name="Quarter">Quarters of an hour since 1970.</param>
internal readonly record struct Coverage(long Quarter, double JudgedSeconds, double UnjudgedSeconds)
{
    private const int QuarterSeconds = 900;

    public DateTimeOffset Start => DateTimeOffset.FromUnixTimeSeconds(Quarter * QuarterSeconds);

    public static long QuarterOf(DateTimeOffset moment) => moment.ToUnixTimeSeconds() / QuarterSeconds;

    public Coverage Plus(Coverage other) => new(Quarter, JudgedSeconds + other.JudgedSeconds, UnjudgedSeconds + other.UnjudgedSeconds);
}
