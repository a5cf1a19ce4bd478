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
    public void Add(Quad[] a2, Quad[] a3, MetersOfLane[] channels)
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
            var slopes = channels[lane].Slopes;
            slopes.FastLength += fastLength[lane];
            slopes.LongestBlock = Math.Max(slopes.LongestBlock, fastLength[lane]);
            slopes.CoarseLength += coarseLength[lane];
            slopes.Drift += Math.Abs(sum[lane]);
            channels[lane].Rhythm.Add(rising[lane]);
        }
    }
}
#endif
