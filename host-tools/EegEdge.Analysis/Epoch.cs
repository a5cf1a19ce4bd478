using EegEdge.Core;

namespace EegEdge.Analysis;

/// <summary>A lasting copy of an <see cref="EpochReport"/>, placed in time.</summary>
/// <param name="Start">Seconds from the start of the file.</param>
/// <param name="Thousandths">The score as the device gives it.</param>
internal sealed record Epoch(
    double Start,
    RiskLevel Level,
    int Thousandths,
    RiskLevel SvdLevel,
    string[] Codes,
    EpochQuality Quality,
    ChannelQuality[] Channels,
    bool IsAlarm)
{
    /// <summary>The signal was lost during or just after a high risk.</summary>
    public bool IsUrgent { get; init; }

    public double End => Start + Timing.EpochSeconds;

    /// <summary>Null when the epoch could not be judged.</summary>
    public double? Score => Level == RiskLevel.Unknown ? null : Thousandths / 1000.0;

    /// <summary>Null for an unknown level, so that no reader can take it for a low one.</summary>
    public static string? NameOf(RiskLevel level) => level == RiskLevel.Unknown ? null : level.ToString();

    public static Epoch Of(EpochReport report, double start)
    {
        string[] codes = new string[report.Channels.Length];
        for (int channel = 0; channel < codes.Length; channel++)
        {
            codes[channel] = report.CodeOf(channel);
        }

        return new(start, report.Level, report.Score, report.SvdLevel, codes, report.Quality, [.. report.Channels], report.IsAlarm)
        {
            IsUrgent = report.IsUrgent,
        };
    }

    /// <summary>Whether this begins where the other ends, with no gap.</summary>
    public bool Follows(Epoch previous) => Math.Abs(Start - previous.End) < 1e-6;

    /// <summary>"good", or what was wrong and with which channels, such as "no signal: F7-T7 flat, T7-P7 railed".</summary>
    public string DescribeQuality(IReadOnlyList<string> derivations) => Describe(Quality, derivations.Zip(Channels));

    public static string Describe(EpochQuality quality, IEnumerable<(string Name, ChannelQuality Quality)> channels) => quality switch
    {
        EpochQuality.Good => "good",
        EpochQuality.Partial => $"partial: {DescribeBadChannels(channels)}",
        EpochQuality.NoSignal => $"no signal: {DescribeBadChannels(channels)}",
        EpochQuality.FramesLost => "frames lost",
        _ => "overloaded",
    };

    public static string Describe(ChannelQuality quality) => quality switch
    {
        ChannelQuality.Good => "good",
        ChannelQuality.Flat => "flat",
        ChannelQuality.Railed => "railed",
        ChannelQuality.LeadOff => "lead off",
        ChannelQuality.Hum => "hum only",
        ChannelQuality.Swinging => "swinging",
        ChannelQuality.Clipped => "clipped",
        _ => "not examined",
    };

    private static string DescribeBadChannels(IEnumerable<(string Name, ChannelQuality Quality)> channels) => string.Join(
        ", ", channels.Where(channel => channel.Quality != ChannelQuality.Good).Select(bad => $"{bad.Name} {Describe(bad.Quality)}"));
}
