using System;

namespace EegEdge.Core.Dsp;

/// <summary>
/// A level of <see cref="Db2"/>. Each gains up to 3.3, so from a 16-bit trace the fourth level's products stay below 2^30.
/// The round trip is two samples late.
/// </summary>
/// <param name="delay">How late the levels below return the approximation. The details wait as long.</param>
internal sealed class Db2Level(int pairs, int delay) : WaveletLevel
{
    private readonly int[] _details = new int[delay + pairs];
    private int _splitSmooth;
    private int _mergeSmooth;
    private int _mergeDetail;

    public override void Reset()
    {
        base.Reset();
        Array.Clear(_details, 0, _details.Length);
        _splitSmooth = _mergeSmooth = _mergeDetail = 0;
    }

    public override void Split(int[] signal, int[] approximation)
    {
        int[] details = _details;
        int previous = _splitSmooth, sum = DetailSum, above = Threshold, below = -above, shrinkage = Shrinkage;
        int end = approximation.Length, delay = details.Length - end, n = 0;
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
                details[n + delay] = detail < below ? detail + shrinkage : 0;
            }
            else
            {
                sum += detail;
                details[n + delay] = detail > above ? detail - shrinkage : 0;
            }
        }
        while (++n < end);

        _splitSmooth = previous;
        DetailSum = sum;
    }

    public override void Merge(int[] approximation, int[] signal)
    {
        int[] details = _details;
        int previous = _mergeSmooth, detail = _mergeDetail, end = approximation.Length, n = 0;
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

        _mergeSmooth = previous;
        _mergeDetail = detail;
        if (details.Length > end)
        {
            Array.Copy(details, end, details, 0, details.Length - end);
        }
    }
}
