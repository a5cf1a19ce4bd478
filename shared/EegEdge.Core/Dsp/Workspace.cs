namespace EegEdge.Core.Dsp;

/// <summary>Scratch memory for one channel's block. Channels take turns, and arrays that are never live together are one.</summary>
/// <remarks>
/// <code>
/// conditioning   wavelets    front end   morphology   half-waves
/// Odd            A2                                   Durations
///                Details2                Branch       Heights
/// CodesBefore    A3          Signal      Signal       Signal
/// </code>
/// </remarks>
internal sealed class Workspace
{
    /// <summary>The conditioner's odd samples. The even ones go straight into the channel's trace, at the same index.</summary>
    public readonly int[] Odd = new int[Timing.TracePerBlock];

    /// <summary>A front end's output: the denoised trace, or its spiky part.</summary>
    public readonly int[] Signal = new int[Timing.TracePerBlock];

    /// <summary>The close-open branch of the morphology, while <see cref="Signal"/> holds the open-close one.</summary>
    public readonly int[] Branch = new int[Timing.TracePerBlock];

    // The wavelet approximations at 50, 25 and 12.5 Hz, from the start of each array.
    public readonly int[] A2;
    public readonly int[] A3;
    public readonly int[] A4 = new int[Timing.TracePerBlock / 8];

    // The half-waves that ended in this block: their lengths in trace samples, and their heights in counts.
    public readonly int[] Durations;
    public readonly int[] Heights;
    public int HalfWaves;

    public Workspace()
    {
        A2 = Durations = Odd;
        A3 = Signal;
        Heights = Branch;
    }

    /// <summary>The codes of the channel's last slice, while lost frames are patched from them.</summary>
    public int[] CodesBefore => Signal;

    /// <summary>The second level's details, from splitting until merging.</summary>
    public int[] Details2 => Branch;
}
