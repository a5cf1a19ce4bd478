using EegEdge.Recordings.Selecting;

namespace EegEdge.Recordings;

/// <summary>Signals that were found in a recording, ready to be read in microvolts at one rate.</summary>
public sealed class Selection
{
    internal Selection(Recording recording, ChannelTerm[][] signals, IReadOnlyList<string> warnings) =>
        (Recording, Signals, Warnings) = (recording, signals, warnings);

    /// <summary>The recording that holds the signals. Its segments leave out the rows of a table in which one of them is blank.</summary>
    public Recording Recording { get; }

    /// <summary>The number of signals.</summary>
    public int Count => Signals.Length;

    /// <summary>Samples a second.</summary>
    public double Rate => Signals[0][0].Channel.Rate;

    /// <summary>The recording's warnings, followed by those about these signals.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>How each signal is formed from the file's channels, such as <c>EEG F7-REF - EEG T3-REF</c>.</summary>
    internal IReadOnlyList<string> Sources => [.. Signals.Select(ChannelTerm.Describe)];

    /// <summary>Each signal as a weighted sum of channels, which gives microvolts.</summary>
    internal ChannelTerm[][] Signals { get; }

    /// <summary>Starts one pass over the file.</summary>
    public SignalReader OpenReader() => new(this);
}
