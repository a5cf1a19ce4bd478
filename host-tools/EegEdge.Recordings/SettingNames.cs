namespace EegEdge.Recordings;

/// <summary>What messages call the settings that mend a problem. A program with options of its own puts their names here.</summary>
internal sealed record SettingNames
{
    public static SettingNames OfLibrary { get; } = new();

    public string Rate { get; init; } = $"{nameof(RecordingOptions)}.{nameof(RecordingOptions.Rate)}";

    public string Unit { get; init; } = $"{nameof(RecordingOptions)}.{nameof(RecordingOptions.Unit)}";

    public string Channels { get; init; } = $"{nameof(Recording)}.{nameof(Recording.Select)}";

    public string OnsetMark { get; init; } = "a named onset mark";

    /// <summary>Makes the end of a sentence that shows a setting with a value.</summary>
    public Func<string, string, string> Example { get; init; } = (_, _) => "";
}
