namespace EegEdge.Core;

/// <summary>The pieces that time is cut into: a slice of 100 ms, a block of 400 ms and an epoch of 2 s.</summary>
public static class Timing
{
    /// <summary>The ADS1299's slowest rate on its own oscillator.</summary>
    internal const int StandardFrameRate = 250;

    /// <summary>The rate of analysis, and the ADS1299's rate on a 1.6384 MHz clock.</summary>
    internal const int SampleRate = 200;

    /// <summary>A slice holds whole cycles of both 50 and 60 Hz, and is as much as one step can unpack.</summary>
    internal const int SlicesPerSecond = 10;

    /// <summary>Four slices are the fewest that four wavelet levels divide evenly.</summary>
    internal const int SlicesPerBlock = 4;

    public const int EpochSeconds = 2;
    internal const int SlicesPerEpoch = EpochSeconds * SlicesPerSecond;
    internal const int SamplesPerSlice = SampleRate / SlicesPerSecond;
    internal const int SamplesPerBlock = SamplesPerSlice * SlicesPerBlock;
    internal const int SamplesPerEpoch = SampleRate * EpochSeconds;

    /// <summary>The trace is the first wavelet approximation, at 100 Hz.</summary>
    internal const int TracePerBlock = SamplesPerBlock / 2;

    internal const int TracePerEpoch = SamplesPerEpoch / 2;
    internal const int TraceMilliseconds = 2 * 1000 / SampleRate;
}
