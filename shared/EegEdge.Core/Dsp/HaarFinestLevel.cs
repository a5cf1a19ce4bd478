namespace EegEdge.Core.Dsp;

/// <summary>The first level of the Haar wavelet: each pair's mean, rounded down, and its difference.</summary>
internal sealed class HaarFinestLevel : FinestLevel
{
    public override void Split(int[] state, int[] odds, int n, int end)
    {
        int sum = state[DetailSum], small = state[SmallDetails], pivot = state[Pivot];
        do
        {
            int even = state[n], odd = odds[n];
            if (even != (short)even || odd != (short)odd)
            {
                even = odd = Saturate(state, even + odd);
            }

            state[n] = (even + odd) >> 1;
            int size = odd < even ? even - odd : odd - even;
            sum += size;
            if (size <= pivot)
            {
                small++;
            }
        }
        while (++n < end);

        state[DetailSum] = sum;
        state[SmallDetails] = small;
    }
}
