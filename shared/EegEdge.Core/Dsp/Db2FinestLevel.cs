namespace EegEdge.Core.Dsp;

/// <summary>The first level of <see cref="Db2"/>. The trace stays within 1.2 times the samples' range.</summary>
internal sealed class Db2FinestLevel : FinestLevel
{
    private int _previous;

    public override void Reset()
    {
        base.Reset();
        _previous = 0;
    }

    public override void Split(int[] trace, int[] odds, int start, int end)
    {
        int previous = _previous, sum = DetailSum, small = SmallDetails, pivot = Pivot;
        for (int n = start; n < end; n++)
        {
            int even = trace[n], odd = odds[n];
            if (even != (short)even || odd != (short)odd)
            {
                even = odd = Saturate(even + odd);
            }

            int smooth = even + ((odd * Db2.Root3) >> 9);
            int detail = odd - (((smooth * Db2.Ahead) - (previous * Db2.Behind)) >> 10);
            trace[n] = ((previous - detail) * Db2.UnitGain) >> 10;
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

        _previous = previous;
        DetailSum = sum;
        SmallDetails = small;
    }
}
