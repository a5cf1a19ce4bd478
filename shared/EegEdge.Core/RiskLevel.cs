namespace EegEdge.Core;

/// <summary>The risk in one epoch. A value that was never set is <see cref="Unknown"/>, not <see cref="Normal"/>.</summary>
public enum RiskLevel
{
    /// <summary>The signal could not be judged.</summary>
    Unknown,
    Normal,
    Low,
    Medium,
    High,
    VeryHigh,
}
