namespace EegEdge.Simulator.Chip;

/// <summary>The electrodes on the two pins of an input, or at the two ends of a derivation.</summary>
internal sealed record InputWiring(string Positive, string Negative)
{
    /// <summary>"F7-T7" has one electrode on each pin; "F7" is measured against the reference; an unused input has neither.</summary>
    public static InputWiring Of(string name, string reference) => name.ToUpperInvariant().Split('-', 2) switch
    {
        [var positive, var negative] => new(positive, negative),
        [{ Length: > 0 } single] => new(single, reference.ToUpperInvariant()),
        _ => new("", ""),
    };
}
