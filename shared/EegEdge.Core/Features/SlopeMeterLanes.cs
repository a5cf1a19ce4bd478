#if NET
using System;
using System.Runtime.CompilerServices;
using static System.Runtime.Intrinsics.Vector128;
using Quad = System.Runtime.Intrinsics.Vector128<int>;

namespace EegEdge.Core.Features;

/// <summary>The loops of <see cref="SlopeMeter"/> in lanes.</summary>
internal sealed class SlopeMeterLanes
{
    private Quad _last;
    private Quad _secondLast;
    private Quad _thirdLast;
    private Quad _lastCoarse;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Quad[] a2, Quad[] a3, int block, MetersOfLane[] channels)
    {
        Quad last = _last, second = _secondLast, third = _thirdLast, fastLength = Quad.Zero, rising = Quad.Zero;
        foreach (Quad value in a2)
        {
            fastLength += Abs(value - last);
            rising += rising - GreaterThan(value, third);
            (third, second, last) = (second, last, value);
        }

        Quad coarse = _lastCoarse, coarseLength = Quad.Zero, sum = Quad.Zero;
        foreach (Quad value in a3)
        {
            coarseLength += Abs(value - coarse);
            sum += value;
            coarse = value;
        }

        (_last, _secondLast, _thirdLast, _lastCoarse) = (last, second, third, coarse);
        for (int lane = 0; lane < channels.Length; lane++)
        {
            int[] state = channels[lane].State;
            state[SlopeMeter.FastLength] += fastLength[lane];
            state[SlopeMeter.LongestBlock] = Math.Max(state[SlopeMeter.LongestBlock], fastLength[lane]);
            state[SlopeMeter.CoarseLength] += coarseLength[lane];
            state[SlopeMeter.Drift] += Math.Abs(sum[lane]);
            state[RhythmMeter.BlockBits + block] = rising[lane];
        }
    }
}
#endif
