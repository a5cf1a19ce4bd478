using EegEdge.Core;

namespace EegEdge.Analysis.Signals;

/// <summary>What a file tells about an epoch that its samples no longer show once they are resampled.</summary>
/// <param name="Epoch">Counted from the start of its <see cref="SegmentRun"/>.</param>
/// <param name="IsClipped">For each signal.</param>
internal sealed record EpochFlaws(long Epoch, int FramesBridged, bool[] IsClipped)
{
    public EpochFeatures ApplyTo(EpochFeatures epoch) => epoch with
    {
        FramesBridged = FramesBridged,
        Channels = [.. epoch.Channels.Select(QualityOf)],
    };

    private ChannelQuality QualityOf(ChannelQuality measured, int signal)
    {
        bool isAlreadyExplained = measured is ChannelQuality.Railed or ChannelQuality.Flat;
        return IsClipped[signal] && !isAlreadyExplained ? ChannelQuality.Clipped : measured;
    }
}
