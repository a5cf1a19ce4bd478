namespace EegEdge.Studies;

/// <summary>A study's result: flat records of settings and figures for scripts, and tables beside the paper's figures for people.</summary>
public sealed record StudyReport(IReadOnlyList<object> Rows, params StudyTable[] Tables);
