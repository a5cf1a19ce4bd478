using System.Globalization;

namespace EegEdge.Hub.Reporting;

/// <summary>Whole days, the last included, as they fall in the reader's time zone.</summary>
internal sealed record ReportPeriod(DateOnly First, DateOnly Last, TimeZoneInfo Zone)
{
    /// <summary>The zone that the reader asked for, if the hub lacks it and uses its own.</summary>
    public string? UnknownZone { get; init; }

    public int Days => Last.DayNumber - First.DayNumber + 1;

    /// <summary>A span that holds the period in any time zone.</summary>
    public (DateTimeOffset Start, DateTimeOffset End) Envelope =>
        (new(First.AddDays(-1), TimeOnly.MinValue, TimeSpan.Zero), new(Last.AddDays(2), TimeOnly.MinValue, TimeSpan.Zero));

    public static string Spell(DateOnly day) => day.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    public DateTime Local(DateTimeOffset moment) => TimeZoneInfo.ConvertTime(moment, Zone).DateTime;

    public DateOnly DayOf(DateTimeOffset moment) => DateOnly.FromDateTime(Local(moment));

    public bool Holds(DateTimeOffset moment) => DayOf(moment) >= First && DayOf(moment) <= Last;
}
