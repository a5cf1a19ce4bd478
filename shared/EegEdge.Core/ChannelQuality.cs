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

    /// <summary>Mains hum with too little under it to be EEG, as from an electrode that touches nothing.</summary>
    Hum,

    /// <summary>Slow swings of millivolts, as from a dry electrode that moves on the skin.</summary>
    Swinging,

    /// <summary>Much of the epoch lies at the limit of a recording's own range. Only the analysis of a file reports this.</summary>
    Clipped,
}
