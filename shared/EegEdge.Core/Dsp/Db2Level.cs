using System;

namespace EegEdge.Core.Dsp;

/// <summary>
/// A level of <see cref="Db2"/>. Each gains up to 3.3, so from a 16-bit trace the fourth level's products stay below 2^30.
/// The round trip is two samples late.
/// </summary>
/// <param name="region">Where the level's values begin in a channel's state.</param>
/// <param name="delay">How late the levels below return the approximation. The details wait as long.</param>
/// <param name="scratch">Holds the details from splitting until merging: the delayed ones, and then the block's.</param>
internal sealed class Db2Level(int region, int pairs, int delay, int[] scratch) : WaveletLevel
{
    private const int SplitSmooth = 1;
    private const int MergeSmooth = 2;
    private const int MergeDetail = 3;
    private const int DelayedDetails = StateLength;

    public override void Split(int[] state, int[] signal, int[] approximation)
    {
        int[] details = scratch;
        int at = region, previous = state[at + SplitSmooth], sum = 0, above = Threshold, below = -above, shrinkage = Shrinkage;
        int end = pairs, late = delay, n = 0;
        do
        {
            int odd = signal[n + n + 1];
            int smooth = signal[n + n] + ((odd * Db2.Root3) >> 9);
            int detail = odd - (((smooth * Db2.Ahead) - (previous * Db2.Behind)) >> 10);
            approximation[n] = previous - detail;
            previous = smooth;
            if (detail < 0)
            {
                sum -= detail;
                details[n + late] = detail < below ? detail + shrinkage : 0;
            }
            else
            {
                sum += detail;
                details[n + late] = detail > above ? detail - shrinkage : 0;
            }
        }
        while (++n < end);

        state[at + SplitSmooth] = previous;
        state[at + DetailSum] += sum;
    }

    public override void Merge(int[] state, int[] approximation, int[] signal)
    {
        int[] details = scratch;
        int at = region, previous = state[at + MergeSmooth], detail = state[at + MergeDetail], end = pairs, n = 0;
        if (delay > 0)
        {
            Array.Copy(state, at + DelayedDetails, details, 0, delay);
            Array.Copy(details, end, state, at + DelayedDetails, delay);
        }

        do
        {
            int next = details[n];
            int smooth = approximation[n] + next;
            int odd = detail + (((smooth * Db2.Ahead) - (previous * Db2.Behind)) >> 10);
            signal[n + n] = smooth - ((odd * Db2.Root3) >> 9);
            signal[n + n + 1] = odd;
            previous = smooth;
            detail = next;
        }
        while (++n < end);

        state[at + MergeSmooth] = previous;
        state[at + MergeDetail] = detail;
    }
}
