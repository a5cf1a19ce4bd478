namespace EegEdge.Recordings;

/// <summary>A note on a moment or a stretch of a recording.</summary>
/// <param name="Onset">Seconds from the first sample.</param>
/// <param name="Duration">Seconds; zero for a moment.</param>
/// <param name="Text">The note.</param>
public sealed record Annotation(double Onset, double Duration, string Text);
