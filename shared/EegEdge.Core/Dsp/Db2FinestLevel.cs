namespace EegEdge.Core.Dsp;

/// <summary>The first level of <see cref="Db2"/>. The trace stays within 1.2 times the samples' range.</summary>
internal sealed class Db2FinestLevel : FinestLevel
{
    public override void Split(int[] state, int[] odds, int n, int end)
    {
        int previous = state[LastSmooth], sum = state[DetailSum], small = state[SmallDetails], pivot = state[Pivot];
        do
        {
            int even = state[n], odd = odds[n];
            if (even != (short)even || odd != (short)odd)
            {
                even = odd = Saturate(state, even + odd);
            }

            int smooth = even + ((odd * Db2.Root3) >> 9);
            int detail = odd - (((smooth * Db2.Ahead) - (previous * Db2.Behind)) >> 10);
            state[n] = ((previous - detail) * Db2.UnitGain) >> 10;
            previous = smooth;
            if (detail < 0)
            {
                detail = -detail;
            }

            sum += detail;
            if (detail <= pivot)
            {
                small++;
            }
        }
        while (++n < end);

        state[LastSmooth] = previous;
        state[DetailSum] = sum;
        state[SmallDetails] = small;
    }
}
