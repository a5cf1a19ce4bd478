using EegEdge.Recordings.Edf;

namespace EegEdge.Recordings;

/// <summary>One signal as the file stores it.</summary>
public sealed class Channel
{
    internal Channel(int index, string label, string unit, double rate) => (Index, Label, Unit, Rate) = (index, label, unit, rate);

    /// <summary>The name, as the file spells it.</summary>
    public string Label { get; }

    /// <summary>The unit, as the file spells it. Empty when it gives none.</summary>
    public string Unit { get; }

    /// <summary>Samples a second.</summary>
    public double Rate { get; }

    /// <summary>The place in <see cref="Recording.Channels"/>.</summary>
    internal int Index { get; }

    /// <summary>A value at or beyond one of these, in the file's unit, is at the end of the recorder's range.</summary>
    internal (double Low, double High) Rails { get; init; } = (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Why the samples mean nothing, as a clause; null for a sound channel.</summary>
    internal string? Defect { get; init; }

    /// <summary>The calibration, when the channel comes from an EDF or BDF file.</summary>
    internal EdfSignal? Origin { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Label;
}
