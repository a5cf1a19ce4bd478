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

        return new(start, report.Level, report.Score, report.SvdLevel, codes, report.Quality, [.. report.Channels], report.IsAlarm);
    }

    /// <summary>"good", or what was wrong and with which channels, such as "no signal: F7-T7 flat, T7-P7 railed".</summary>
    public string DescribeQuality(IReadOnlyList<string> derivations) => Quality switch
    {
        EpochQuality.Good => "good",
        EpochQuality.Partial => $"partial: {DescribeBadChannels(derivations)}",
        EpochQuality.NoSignal => $"no signal: {DescribeBadChannels(derivations)}",
        EpochQuality.FramesLost => "frames lost",
        _ => "overloaded",
    };

    private static string Describe(ChannelQuality quality) => quality switch
    {
        ChannelQuality.Flat => "flat",
        ChannelQuality.Railed => "railed",
        ChannelQuality.LeadOff => "lead off",
        _ => "not examined",
    };

    private string DescribeBadChannels(IReadOnlyList<string> derivations) => string.Join(
        ", ",
        Channels.Index().Where(channel => channel.Item != ChannelQuality.Good).Select(bad => $"{derivations[bad.Index]} {Describe(bad.Item)}"));
}
