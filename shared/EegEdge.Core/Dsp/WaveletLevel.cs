namespace EegEdge.Core.Dsp;

/// <summary>
/// One of the wavelet levels 2 to 4. It splits a block, keeps the thresholded details, and merges them back.
/// Lifting is left unscaled, so with a threshold of zero the round trip is exact.
/// </summary>
internal abstract class WaveletLevel
{
    /// <summary>The length of a level's region in a channel's state. Details that have to wait come after it.</summary>
    public const int StateLength = 4;

    /// <summary>In that region: the sum of the details' magnitudes before thresholding, until the caller clears it.</summary>
    public const int DetailSum = 0;

    // Fields, because the kernels use them in every block and a property costs a call.

    /// <summary>Details no larger than this become zero.</summary>
    public int Threshold;

    /// <summary>The others move toward zero by this much: zero for a hard threshold, the threshold for a soft one.</summary>
    public int Shrinkage;

    /// <summary>Splits a block, which is twice as long as its approximation.</summary>
    public abstract void Split(int[] state, int[] signal, int[] approximation);

    /// <summary>Rebuilds the block that was split last.</summary>
    public abstract void Merge(int[] state, int[] approximation, int[] signal);
}
