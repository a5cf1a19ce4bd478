#if NET
using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Quad = System.Runtime.Intrinsics.Vector128<int>;

namespace EegEdge.Core.Dsp;

/// <summary><see cref="ResamplingConditioner"/> in lanes.</summary>
/// <param name="first">The codes that the input is taken always to have been.</param>
internal sealed class ResamplingConditionerLanes(Quad first)
{
    private readonly Quad[] _comb = [first, first, first, first, first];
    private Quad _last;
    private Quad _beforeLast;
    private Quad _integrator;

    public void Discharge(int lane) => _integrator = _integrator.WithElement(lane, 0);

    /// <summary>Turns every five frames into four samples, and spoils the frames.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Span<Quad> frames, Quad[] samples)
    {
        Quad[] comb = _comb;
        Quad last = _last, beforeLast = _beforeLast, y = _integrator;
        for (int i = 0, n = 0; i < frames.Length; i += 5, n += 4)
        {
            var five = frames.Slice(i, 5);
            for (int k = 0; k < five.Length; k++)
            {
                Quad difference = five[k] - comb[k];
                comb[k] = five[k];
                five[k] = y = y + (difference - (last >> 3) + beforeLast) - (y >> 6);
                beforeLast = last;
                last = difference;
            }

            samples[n] = five[0] >> 6;
            samples[n + 1] = ((five[1] * 3) + five[2]) >> 8;
            samples[n + 2] = (five[2] + five[3]) >> 7;
            samples[n + 3] = (five[3] + (five[4] * 3)) >> 8;
        }

        _last = last;
        _beforeLast = beforeLast;
        _integrator = y;
    }
}
#endif
