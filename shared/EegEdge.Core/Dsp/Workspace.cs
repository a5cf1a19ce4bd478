namespace EegEdge.Core.Dsp;

/// <summary>Scratch memory. Channels take turns, so on the device they all share one.</summary>
internal sealed class Workspace
{
    /// <summary>The conditioner's odd samples. The even ones go straight into the channel's trace, at the same index.</summary>
    public readonly int[] Odd = new int[Timing.TracePerBlock];

    // The wavelet approximations at 50, 25 and 12.5 Hz.
    public readonly int[] A2 = new int[Timing.TracePerBlock / 2];
    public readonly int[] A3 = new int[Timing.TracePerBlock / 4];
    public readonly int[] A4 = new int[Timing.TracePerBlock / 8];

    /// <summary>A front end's output: the denoised trace, or its spiky part.</summary>
    public readonly int[] Signal = new int[Timing.TracePerBlock];

    /// <summary>The close-open branch of the morphology, while <see cref="Signal"/> holds the open-close one.</summary>
    public readonly int[] Branch;

    // The half-waves that ended in this block: their lengths in trace samples, and their heights in counts.
    public readonly int[] Durations;
    public readonly int[] Heights = new int[Timing.TracePerBlock];
    public int HalfWaves;

    public Workspace()
    {
        // The odd samples and the branch are spent before half-waves are listed, so they share the lists' memory.
        Durations = Odd;
        Branch = Heights;
    }
}
