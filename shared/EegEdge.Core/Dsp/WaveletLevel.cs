namespace EegEdge.Core.Dsp;

/// <summary>
/// One of the wavelet levels 2 to 4. It splits a block, keeps the thresholded details, and merges them back.
/// Lifting is left unscaled, so with a threshold of zero the round trip is exact.
/// </summary>
internal abstract class WaveletLevel
{
    // Fields, because the kernels use them in every block and a property costs a call.

    /// <summary>The sum of the details' magnitudes before thresholding, until the caller clears it.</summary>
    public int DetailSum;

    /// <summary>Details no larger than this become zero.</summary>
    public int Threshold;

    /// <summary>The others move toward zero by this much: zero for a hard threshold, the threshold for a soft one.</summary>
    public int Shrinkage;

    public virtual void Reset() => DetailSum = 0;

    /// <summary>Splits a block, which is twice as long as its approximation.</summary>
    public abstract void Split(int[] signal, int[] approximation);

    /// <summary>Rebuilds the whole block.</summary>
    public abstract void Merge(int[] approximation, int[] signal);
}
