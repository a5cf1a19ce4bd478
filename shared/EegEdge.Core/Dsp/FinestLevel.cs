namespace EegEdge.Core.Dsp;

/// <summary>
/// The first wavelet level, which halves 200 Hz samples to the 100 Hz trace. Samples saturate at 16 bits on the way in,
/// which gives every later kernel its headroom, and the trace keeps their unit. The details, 50 to 100 Hz, hold little
/// but noise after the conditioner: they are measured and not kept.
/// </summary>
internal abstract class FinestLevel
{
    public const int StateLength = 5;

    /// <summary>In a channel's state: the sum of the details' magnitudes, until the caller clears it.</summary>
    public const int DetailSum = ChannelState.Level1;

    /// <summary>How many details were no larger than <see cref="Pivot"/>, until the caller clears it.</summary>
    public const int SmallDetails = ChannelState.Level1 + 1;

    public const int Pivot = ChannelState.Level1 + 2;

    /// <summary>Set to 1 when a sample saturates, until the caller clears it.</summary>
    public const int HasSaturated = ChannelState.Level1 + 3;

    protected const int LastSmooth = ChannelState.Level1 + 4;

    /// <summary>From n up to end, replaces the even samples that the channel's trace holds with the approximation.</summary>
    public abstract void Split(int[] state, int[] odds, int n, int end);

    /// <summary>The limit on the side of a pair's sum. The epoch is spoilt by now, so the pair needs no more care.</summary>
    protected static int Saturate(int[] state, int sum)
    {
        state[HasSaturated] = 1;
        return sum < 0 ? short.MinValue : short.MaxValue;
    }
}
