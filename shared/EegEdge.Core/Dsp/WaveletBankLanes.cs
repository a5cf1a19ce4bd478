#if NET
using System.Runtime.CompilerServices;
using EegEdge.Core.Features;
using static System.Runtime.Intrinsics.Vector128;
using static EegEdge.Core.Dsp.WaveletBank;
using Quad = System.Runtime.Intrinsics.Vector128<int>;

namespace EegEdge.Core.Dsp;

/// <summary>The loops of <see cref="WaveletBank"/> and <see cref="Db2FinestLevel"/> in lanes.</summary>
internal sealed class WaveletBankLanes
{
    private readonly Quad[] _trace = new Quad[Timing.TracePerBlock];
    private readonly Db2LevelLanes _level2 = new(Timing.TracePerBlock / 2, Db2.SecondLevelDelay, SumOfD2, bank => bank.Level2);
    private readonly Db2LevelLanes _level3 = new(Timing.TracePerBlock / 4, Db2.ThirdLevelDelay, SumOfD3, bank => bank.Level3);
    private readonly Db2LevelLanes _level4 = new(Timing.TracePerBlock / 8, delay: 0, SumOfD4, bank => bank.Level4);
    private Quad _previous;

    /// <summary>Valid between splitting and merging, as is <see cref="A3"/>.</summary>
    public Quad[] A2 => _level2.Approximation;

    public Quad[] A3 => _level3.Approximation;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(Quad[] samples, MetersOfLane[] channels)
    {
        SplitFinest(samples, channels);
        _level2.Split(_trace, channels);
        _level3.Split(A2, channels);
        _level4.Split(A3, channels);
        Quad sum = Quad.Zero;
        foreach (Quad value in _level4.Approximation)
        {
            sum += Abs(value);
        }

        for (int lane = 0; lane < channels.Length; lane++)
        {
            channels[lane].State[SumOfA4] += sum[lane];
        }
    }

    /// <returns>The denoised trace.</returns>
    public Quad[] Merge()
    {
        _level4.Merge(A3);
        _level3.Merge(A2);
        _level2.Merge(_trace);
        return _trace;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitFinest(Quad[] samples, MetersOfLane[] channels)
    {
        Quad least = Create((int)short.MinValue), most = Create((int)short.MaxValue);
        Quad pivot = Create(PivotOf(0), PivotOf(1), PivotOf(2), PivotOf(3));
        Quad previous = _previous, sum = Quad.Zero, large = Quad.Zero, saturated = Quad.Zero;
        Quad[] trace = _trace;
        for (int n = 0; n < trace.Length; n++)
        {
            Quad even = samples[n + n], odd = samples[n + n + 1];
            Quad outside = LessThan(Min(even, odd), least) | GreaterThan(Max(even, odd), most);
            if (outside != Quad.Zero)
            {
                Quad limit = ConditionalSelect(IsNegative(even + odd), least, most);
                even = ConditionalSelect(outside, limit, even);
                odd = ConditionalSelect(outside, limit, odd);
                saturated |= outside;
            }

            Quad smooth = even + Db2LevelLanes.Update(odd), detail = odd - Db2LevelLanes.Predict(smooth, previous);
            trace[n] = ((previous - detail) * Db2.UnitGain) >> 10;
            previous = smooth;
            sum += Abs(detail);

            // A comparison gives -1 where it holds, so subtracting it counts.
            large -= GreaterThan(Abs(detail), pivot);
        }

        _previous = previous;
        for (int lane = 0; lane < channels.Length; lane++)
        {
            int[] state = channels[lane].State;
            state[FinestLevel.DetailSum] = sum[lane];
            state[FinestLevel.SmallDetails] = trace.Length - large[lane];
            state[FinestLevel.HasSaturated] |= saturated[lane] & 1;
            _ = channels[lane].Wavelets.SetThresholds(state);
        }

        int PivotOf(int lane) => channels[lane].State[FinestLevel.Pivot];
    }
}
#endif
