namespace EegEdge.Core.Dsp;

/// <summary>
/// The first wavelet level, which halves 200 Hz samples to the 100 Hz trace. Samples saturate at 16 bits on the way in,
/// which gives every later kernel its headroom, and the trace keeps their unit. The details, 50 to 100 Hz, hold little
/// but noise after the conditioner: they are measured and not kept.
/// </summary>
internal abstract class FinestLevel
{
    // Fields, because the kernels use them in every slice and a property costs a call.

    /// <summary>The sum of the details' magnitudes, until the caller clears it.</summary>
    public int DetailSum;

    /// <summary>How many details were no larger than <see cref="Pivot"/>, until the caller clears it.</summary>
    public int SmallDetails;

    public int Pivot;

    /// <summary>Set when a sample saturates, until the caller clears it.</summary>
    public bool HasSaturated;

    public virtual void Reset()
    {
        DetailSum = SmallDetails = Pivot = 0;
        HasSaturated = false;
    }

    /// <summary>From start up to end, replaces the even samples that the trace holds with the approximation.</summary>
    public abstract void Split(int[] trace, int[] odds, int start, int end);

    /// <summary>The limit on the side of a pair's sum. The epoch is spoilt by now, so the pair needs no more care.</summary>
    protected int Saturate(int sum)
    {
        HasSaturated = true;
        return sum < 0 ? short.MinValue : short.MaxValue;
    }
}
