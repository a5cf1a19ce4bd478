#if NET
using System;
using System.Runtime.CompilerServices;
using EegEdge.Core.Features;
using static System.Runtime.Intrinsics.Vector128;
using Quad = System.Runtime.Intrinsics.Vector128<int>;

namespace EegEdge.Core.Dsp;

/// <summary><see cref="Db2Level"/> in lanes.</summary>
/// <param name="sumAt">Where a lane's state takes the sum of this level's details.</param>
/// <param name="levelOf">Finds this level in a lane's bank, which has its threshold.</param>
internal sealed class Db2LevelLanes(int pairs, int delay, int sumAt, Func<WaveletBank, WaveletLevel> levelOf)
{
    private readonly Quad[] _details = new Quad[delay + pairs];
    private Quad _splitSmooth;
    private Quad _mergeSmooth;
    private Quad _mergeDetail;

    public Quad[] Approximation { get; } = new Quad[pairs];

    /// <summary>What the first lifting step adds to an even sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Update(Quad odd) => (odd * Db2.Root3) >> 9;

    /// <summary>What the second takes from an odd one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Predict(Quad smooth, Quad previous) => ((smooth * Db2.Ahead) - (previous * Db2.Behind)) >> 10;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(Quad[] signal, MetersOfLane[] channels)
    {
        WaveletLevel a = levelOf(channels[0].Wavelets), b = levelOf(channels[1].Wavelets);
        WaveletLevel c = levelOf(channels[2].Wavelets), d = levelOf(channels[3].Wavelets);
        Quad threshold = Create(a.Threshold, b.Threshold, c.Threshold, d.Threshold);
        Quad shrinkage = Create(a.Shrinkage, b.Shrinkage, c.Shrinkage, d.Shrinkage);
        Quad previous = _splitSmooth, sum = Quad.Zero;
        var details = _details.AsSpan(delay);
        Quad[] approximation = Approximation;
        for (int n = 0; n < details.Length; n++)
        {
            Quad odd = signal[n + n + 1], smooth = signal[n + n] + Update(odd), detail = odd - Predict(smooth, previous);
            approximation[n] = previous - detail;
            details[n] = (detail - Clamp(detail, -shrinkage, shrinkage)) & GreaterThan(Abs(detail), threshold);
            sum += Abs(detail);
            previous = smooth;
        }

        _splitSmooth = previous;
        for (int lane = 0; lane < channels.Length; lane++)
        {
            channels[lane].State[sumAt] += sum[lane];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Merge(Quad[] signal)
    {
        Quad[] details = _details, approximation = Approximation;
        Quad previous = _mergeSmooth, detail = _mergeDetail;
        for (int n = 0; n < approximation.Length; n++)
        {
            Quad smooth = approximation[n] + details[n], odd = detail + Predict(smooth, previous);
            signal[n + n] = smooth - Update(odd);
            signal[n + n + 1] = odd;
            previous = smooth;
            detail = details[n];
        }

        _mergeSmooth = previous;
        _mergeDetail = detail;
        Array.Copy(details, approximation.Length, details, 0, delay);
    }
}
#endif
