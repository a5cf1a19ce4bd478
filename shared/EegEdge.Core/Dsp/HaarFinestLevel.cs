namespace EegEdge.Core.Dsp;

/// <summary>The first level of the Haar wavelet: each pair's mean, rounded down, and its difference.</summary>
internal sealed class HaarFinestLevel : FinestLevel
{
    public override void Split(int[] trace, int[] odds, int start, int end)
    {
        int sum = DetailSum, small = SmallDetails, pivot = Pivot;
        for (int n = start; n < end; n++)
        {
            int even = trace[n], odd = odds[n];
            if (even != (short)even || odd != (short)odd)
            {
                even = odd = Saturate(even + odd);
            }

            trace[n] = (even + odd) >> 1;
            int size = odd < even ? even - odd : odd - even;
            sum += size;
            if (size <= pivot)
            {
                small++;
            }
        }

        DetailSum = sum;
        SmallDetails = small;
    }
}
