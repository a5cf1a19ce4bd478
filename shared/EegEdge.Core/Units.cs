namespace EegEdge.Core;

/// <summary>What the integers measure.</summary>
internal static class Units
{
    /// <summary>One ADS1299 code at gain 24: 4.5 V / (24 x 2^23).</summary>
    public const double MicrovoltsPerCode = 4_500_000.0 / 24 / (LargestCode + 1);

    public const int LargestCode = 0x7FFFFF;
    public const int SmallestCode = -0x800000;

    /// <summary>One count of the conditioned signal, 0.1526 µV: its filter gains 9.375, and 6 bits are dropped.</summary>
    public const double MicrovoltsPerCount = MicrovoltsPerCode * 64 / 9.375;
}
