namespace EegEdge.Core;

/// <summary>How much of an epoch could be used. Only <see cref="Good"/> and <see cref="Partial"/> epochs have a level.</summary>
public enum EpochQuality
{
    /// <summary>Too few channels carried EEG.</summary>
    NoSignal,
    Good,

    /// <summary>Judged without the channels that carried no EEG.</summary>
    Partial,

    /// <summary>More frames were lost than can be bridged.</summary>
    FramesLost,

    /// <summary>Frames arrived faster than they could be analysed.</summary>
    Overloaded,
}
