namespace EegEdge.Core.Dsp;

/// <summary>The first level of the Haar wavelet: each pair's mean, rounded down, and its difference.</summary>
internal sealed class HaarFinestLevel : FinestLevel
{
    public override void Split(int[] samples, int[] trace, int start, int end)
    {
        int sum = DetailSum, small = SmallDetails, pivot = Pivot;
        for (int n = start, i = 0; n < end; n++, i += 2)
        {
            int even = samples[i], odd = samples[i + 1];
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
