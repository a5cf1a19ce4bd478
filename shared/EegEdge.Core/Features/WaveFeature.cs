namespace EegEdge.Core.Features;

/// <summary>The seven features of Harikumar and Vijayakumar (2014), in the order of a code word's letters.</summary>
public static class WaveFeature
{
    /// <summary>The mean square, in µV².</summary>
    public const int Energy = 0;

    /// <summary>In µV².</summary>
    public const int Variance = 1;

    /// <summary>Half-waves of any length above the amplitude threshold.</summary>
    public const int Peaks = 2;

    /// <summary>Spikes, which are peaks of 20 up to 70 ms, and sharp waves together.</summary>
    public const int Events = 3;

    /// <summary>Peaks of 70 to 200 ms.</summary>
    public const int SharpWaves = 4;

    /// <summary>The mean length of all half-waves, in ms.</summary>
    public const int AverageDuration = 5;

    /// <summary>The variance of those lengths over the square of their mean, in thousandths.</summary>
    public const int DurationCovariance = 6;

    public const int Count = 7;
}
