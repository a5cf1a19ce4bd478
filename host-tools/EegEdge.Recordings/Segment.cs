namespace EegEdge.Recordings;

/// <summary>A stretch that was recorded without a break.</summary>
/// <param name="Start">Seconds from the recording's first sample.</param>
/// <param name="Duration">Seconds.</param>
public readonly record struct Segment(double Start, double Duration)
{
    /// <summary>Seconds from the recording's first sample to the end of this stretch's last.</summary>
    public double End => Start + Duration;

    /// <summary>How many samples the stretch holds of a channel with this rate.</summary>
    public long SampleCount(double rate) => (long)Math.Round(Duration * rate);
}
