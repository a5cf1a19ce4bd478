namespace EegEdge.Core.Dsp;

/// <summary>
/// Follows the median of |D1| without sorting: each block, the estimate moves by how far from half of the details
/// fell below it. It settles within about two seconds, and a few large details cannot pull it. Q4.
/// </summary>
internal static class NoiseTracker
{
    public const int FractionBits = 4;

    private const int Details = Timing.TracePerBlock;

    /// <summary>The median of |x| is 0.845 of its mean for Gaussian noise; here in Q4, with the division by 40.</summary>
    private const int MedianPerSumQ12 = (int)(0.8453 * (1 << FractionBits) / Details * 4096);

    /// <param name="median">The estimate so far; zero when there is none.</param>
    /// <param name="smallDetails">How many of the block's details were no larger than it.</param>
    /// <param name="detailSum">The sum of the block's details.</param>
    public static int Update(int median, int smallDetails, int detailSum)
    {
        // With all details on one side the count says nothing about distance, so begin again from the mean.
        if (median == 0 || smallDetails == 0 || smallDetails == Details)
        {
            return (int)(((long)detailSum * MedianPerSumQ12) >> 12);
        }

        return median + (int)(((long)median * ((Details / 2) - smallDetails)) >> 5);
    }
}
