namespace EegEdge.Recordings.Labels;

/// <summary>A stretch of a recording, in seconds from its first sample.</summary>
internal readonly record struct Interval(double Start, double End)
{
    public double Duration => End - Start;
}
