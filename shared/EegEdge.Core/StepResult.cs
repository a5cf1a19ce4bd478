namespace EegEdge.Core;

/// <summary>What one call of <see cref="Pipeline.Step"/> achieved.</summary>
public enum StepResult
{
    /// <summary>There is nothing to do until more frames arrive.</summary>
    Idle,
    Worked,

    /// <summary><see cref="Pipeline.Report"/> describes a new epoch until the next step.</summary>
    EpochReady,
}
