namespace EegEdge.Core.Dsp;

/// <summary>
/// The first wavelet level, which halves 200 Hz samples to the 100 Hz trace. The trace keeps the samples' unit and
/// saturates at 16 bits, which gives every later kernel its headroom. The details, 50 to 100 Hz, hold little but noise
/// after the conditioner: they are measured and not kept.
/// </summary>
internal abstract class FinestLevel
{
    // Fields, because the kernels use them in every slice and a property costs a call.

    /// <summary>The sum of the details' magnitudes, until the caller clears it.</summary>
    public int DetailSum;

    /// <summary>How many details were no larger than <see cref="Pivot"/>, until the caller clears it.</summary>
    public int SmallDetails;

    public int Pivot;

    /// <summary>Set when the trace saturates, until the caller clears it.</summary>
    public bool HasSaturated;

    public virtual void Reset()
    {
        DetailSum = SmallDetails = Pivot = 0;
        HasSaturated = false;
    }

    /// <summary>Reads samples from index 0, and writes the trace from start up to end.</summary>
    public abstract void Split(int[] samples, int[] trace, int start, int end);

    protected int Saturate(int value)
    {
        HasSaturated = true;
        return value < 0 ? -Units.LargestCount : Units.LargestCount;
    }
}
