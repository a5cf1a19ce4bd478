using static EegEdge.IO.Wording;

namespace EegEdge.Recordings;

internal static class ChannelWarnings
{
    /// <summary>Names the channels that cannot be used, and the labels that are not unique.</summary>
    public static void Add(IReadOnlyList<Channel> channels, List<string> warnings)
    {
        var labels = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var repeated = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var channel in channels)
        {
            // A label such as "-" marks a spacer, which no one means to read.
            if (channel.Label.Trim('-', '.').Length == 0)
            {
                continue;
            }

            if (channel.Defect is not null)
            {
                warnings.Add($"{Quote(channel.Label)} cannot be used, because {channel.Defect}.");
            }
            else if (!labels.Add(channel.Label) && repeated.Add(channel.Label) && !IsChbMitTwin(channel, channels))
            {
                warnings.Add($"More than one channel is labelled {Quote(channel.Label)}; that name means the first.");
            }
        }
    }

    /// <summary>Nearly every CHB-MIT file shows T8-P8 again after FT10-T8. Hundreds of warnings would bury the ones that matter.</summary>
    private static bool IsChbMitTwin(Channel channel, IReadOnlyList<Channel> channels) =>
        channel.Label == "T8-P8" && channels[channel.Index - 1].Label == "FT10-T8";
}
