using EegEdge.Core;

namespace EegEdge.Training.Datasets;

/// <summary>What the device's front end gives for one epoch, with the truth about it.</summary>
/// <param name="Features">One array a channel.</param>
internal sealed record LabelledEpoch(bool IsSeizure, int[][] Features, ChannelQuality[] Qualities);

/// <summary>Consecutive epochs of one class from one clip, those without signal included.</summary>
internal sealed record Excerpt(Clip Clip, LabelledEpoch[] Epochs)
{
    public bool IsSeizure => Epochs[0].IsSeizure;
}
