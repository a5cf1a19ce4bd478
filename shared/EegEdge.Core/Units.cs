namespace EegEdge.Core;

/// <summary>What the integers measure.</summary>
public static class Units
{
    /// <summary>One ADS1299 code at gain 24: 4.5 V / (24 x 2^23).</summary>
    public const double MicrovoltsPerCode = 4_500_000.0 / 24 / (LargestCode + 1);

    /// <summary>From this code on, within 1% of the converter's limit, an input counts as railed.</summary>
    public const int LeastRailedCode = 0x7F0000;

    internal const int LargestCode = 0x7FFFFF;
    internal const int SmallestCode = -0x800000;

    /// <summary>One count of the conditioned signal, 0.1526 µV: its filter gains 9.375, and 6 bits are dropped.</summary>
    internal const double MicrovoltsPerCount = MicrovoltsPerCode * 64 / 9.375;
}
