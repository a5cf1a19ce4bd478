using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings;

/// <summary>Facts that a file leaves out or gets wrong.</summary>
public sealed record RecordingOptions
{
    internal static RecordingOptions None { get; } = new();

    /// <summary>The unit of the samples: <c>nV</c>, <c>uV</c>, <c>mV</c> or <c>V</c>. It replaces the file's own.</summary>
    public string? Unit
    {
        get;
        init => field = value is null || VoltageUnit.Microvolts(value) is not null
            ? value
            : throw new ArgumentException($"'{value}' is not one of {VoltageUnit.Choices}.", nameof(value));
    }

    /// <summary>The sample rate of a text file, in hertz. It replaces the file's own. EDF and BDF keep theirs.</summary>
    public double? Rate
    {
        get;
        init => field = value is null || FileLimits.AllowsRate(value.Value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"A rate is {FileLimits.RateRange}.");
    }

    internal SeizureMarks Marks { get; init; } = SeizureMarks.Usual;

    internal SettingNames Names { get; init; } = SettingNames.OfLibrary;
}
