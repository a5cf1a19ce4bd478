using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Core.Detection;

namespace EegEdge.Training.Datasets;

/// <summary>What the device's front end gives for one epoch, with the truth about it.</summary>
/// <param name="Features">One array a channel.</param>
internal sealed record LabelledEpoch(bool IsSeizure, int[][] Features, ChannelQuality[] Qualities)
{
    public bool CanJudge { get; private init; } =
        EpochJudge.CanJudge(Qualities.Count(quality => quality == ChannelQuality.Good), Qualities.Length);

    public static LabelledEpoch Of(Clip clip, EpochFeatures epoch)
    {
        bool isSeizure = clip.IsSeizure(new(epoch.Start, epoch.Start + Timing.EpochSeconds));
        var labelled = new LabelledEpoch(isSeizure, epoch.Features, epoch.Channels);
        return epoch.IsMostlyBridged ? labelled with { CanJudge = false } : labelled;
    }
}

/// <summary>Consecutive epochs from one clip, those without signal included.</summary>
/// <param name="IsDisturbed">A copy with a synthetic signal added, which is learnt from but sets no threshold.</param>
internal sealed record Excerpt(Clip Clip, LabelledEpoch[] Epochs, bool IsDisturbed = false);
