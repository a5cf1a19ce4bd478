using EegEdge.Core;

namespace EegEdge.Analysis;

/// <summary>The verdict on 2 s of a recording: a lasting copy of an <see cref="EpochReport"/>, placed in time.</summary>
public sealed record Epoch
{
    internal Epoch(
        double start,
        RiskLevel level,
        int thousandths,
        RiskLevel svdLevel,
        string[] codes,
        EpochQuality quality,
        ChannelQuality[] channels,
        bool isAlarm)
    {
        (Start, Level, Thousandths, SvdLevel) = (start, level, thousandths, svdLevel);
        (Codes, Quality, Channels, IsAlarm) = (codes, quality, channels, isAlarm);
    }

    /// <summary>Seconds from the recording's first sample.</summary>
    public double Start { get; internal init; }

    /// <summary>Two seconds after <see cref="Start"/>.</summary>
    public double End => Start + Timing.EpochSeconds;

    /// <summary><see cref="RiskLevel.Unknown"/> when the epoch could not be judged. Never show that as Normal.</summary>
    public RiskLevel Level { get; internal init; }

    /// <summary>Rises with risk. Null when the epoch could not be judged.</summary>
    public double? Score => Level == RiskLevel.Unknown ? null : Thousandths / 1000.0;

    /// <inheritdoc cref="EpochReport.SvdLevel"/>
    public RiskLevel SvdLevel { get; internal init; }

    /// <summary>Each channel's seven-letter code word, or seven dashes.</summary>
    public IReadOnlyList<string> Codes { get; internal init; }

    /// <summary>How much of the epoch could be used.</summary>
    public EpochQuality Quality { get; internal init; }

    /// <summary>Whether each channel carried EEG, and if not, why.</summary>
    public IReadOnlyList<ChannelQuality> Channels { get; internal init; }

    /// <inheritdoc cref="EpochReport.IsAlarm"/>
    public bool IsAlarm { get; internal init; }

    /// <inheritdoc cref="EpochReport.IsUrgent"/>
    public bool IsUrgent { get; internal init; }

    /// <summary>The score as the device gives it.</summary>
    internal int Thousandths { get; init; }

    /// <summary>Null for an unknown level, so that no reader can take it for a low one.</summary>
    internal static string? NameOf(RiskLevel level) => level == RiskLevel.Unknown ? null : level.ToString();

    internal static Epoch Of(EpochReport report, double start)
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
    internal bool Follows(Epoch previous) => Math.Abs(Start - previous.End) < 1e-6;

    /// <summary>"good", or what was wrong and with which channels, such as "no signal: F7-T7 flat, T7-P7 railed".</summary>
    internal string DescribeQuality(IReadOnlyList<string> derivations) => Describe(Quality, derivations.Zip(Channels));

    internal static string Describe(EpochQuality quality, IEnumerable<(string Name, ChannelQuality Quality)> channels) => quality switch
    {
        EpochQuality.Good => "good",
        EpochQuality.Partial => $"partial: {DescribeBadChannels(channels)}",
        EpochQuality.NoSignal => $"no signal: {DescribeBadChannels(channels)}",
        EpochQuality.FramesLost => "frames lost",
        _ => "overloaded",
    };

    internal static string Describe(ChannelQuality quality) => quality switch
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
