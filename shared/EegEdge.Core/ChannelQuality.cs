namespace EegEdge.Core;

/// <summary>Whether one channel carried EEG during an epoch.</summary>
public enum ChannelQuality
{
    /// <summary>The channel was not examined, because too much of the epoch was lost.</summary>
    Unknown,
    Good,

    /// <summary>Stuck at one value, or too quiet to be EEG.</summary>
    Flat,

    /// <summary>At the converter's limit, or too large to be EEG.</summary>
    Railed,

    /// <summary>The converter found one of the channel's electrodes loose.</summary>
    LeadOff,
}
