namespace EegEdge.Recordings.SampleTables;

/// <summary>A column's heading, parted into name and unit: <c>F7 (uV)</c>, <c>time [ms]</c>, <c>F7_mV</c>.</summary>
internal sealed record ColumnName(string Label, string Unit)
{
    public bool IsTime => Key.Contains("time", StringComparison.Ordinal) ||
        Key is "t" or "s" or "sec" or "secs" or "seconds" or "elapsed" or "zeit" or "temps" or "tiempo" or "tempo";

    /// <summary>The row numbers that pandas, R and many recorders add.</summary>
    public bool IsRowNumber =>
        Key is "index" or "idx" or "sample" or "samples" or "sampleindex" or "samplenumber" or "row" or "counter" or "unnamed0";

    public bool IsNote => Key
        is "annotation" or "annotations" or "marker" or "markers" or "markerchannel" or "event" or "events" or "elements" or "note"
        or "notes" or "comment" or "comments";

    public bool IsNoteDuration => Key is "annotationduration";

    private string Key => string.Concat(Label.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static ColumnName Parse(string heading)
    {
        heading = Unguarded(heading).Trim();
        if (heading is [.., ')' or ']'] && heading.LastIndexOfAny(['(', '[']) is > 0 and var open)
        {
            return new(heading[..open].TrimEnd(), heading[(open + 1)..^1].Trim());
        }

        // Without brackets only a known unit is one, and a lone V is more likely part of a name, as in "EOG V".
        int last = heading.LastIndexOfAny(['_', ' ', '/']);
        string suffix = heading[(last + 1)..];
        bool isUnit = last > 0 && (VoltageUnit.Microvolts(suffix) ?? SecondsPer(suffix)) is not null &&
            heading[last..] is not (" V" or " v");
        return isUnit ? new(heading[..last].TrimEnd(), suffix) : new(heading, "");
    }

    /// <summary>Removes the apostrophe that keeps a spreadsheet from running a text as a formula.</summary>
    public static string Unguarded(string text) => text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;

    public static double? SecondsPer(string unit) => unit.ToLowerInvariant() switch
    {
        "s" or "sec" or "secs" or "seconds" => 1,
        "ms" or "msec" or "millis" or "milliseconds" => 1e-3,
        "us" or "µs" or "μs" or "microseconds" => 1e-6,
        "ns" or "nanoseconds" => 1e-9,
        "min" or "minutes" => 60,
        _ => null,
    };
}
