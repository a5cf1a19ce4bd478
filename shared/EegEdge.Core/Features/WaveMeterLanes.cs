#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector128;
using Quad = System.Runtime.Intrinsics.Vector128<int>;

namespace EegEdge.Core.Features;

/// <summary>
/// The loops of <see cref="HalfWaveFinder"/> and <see cref="WaveMeter"/> in lanes. A comparison gives -1 where it holds,
/// so it masks a value, and subtracting it counts.
/// </summary>
internal sealed class WaveMeterLanes
{
    private Quad _isFalling;
    private Quad _extreme;
    private Quad _extremeAt;
    private Quad _turn;
    private Quad _turnAt;

    public void Add(Quad[] signal, MetersOfLane[] channels)
    {
        AddMoments(signal, channels);
        CountHalfWaves(signal, channels);
    }

    // The signal stays below 2^20, so single precision holds each value exactly and double precision each sum of squares.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMoments(Quad[] signal, MetersOfLane[] channels)
    {
        Quad sum = Quad.Zero;
        var squares = Vector256<double>.Zero;
        foreach (Quad value in signal)
        {
            var wide = Vector256.WidenLower(ConvertToSingle(value).ToVector256Unsafe());
            squares += wide * wide;
            sum += value;
        }

        for (int lane = 0; lane < channels.Length; lane++)
        {
            int[] state = channels[lane].State;
            long sumOfSquares = (long)squares[lane];
            state[HalfWaveFinder.Sum] += sum[lane];
            state[HalfWaveFinder.HighSquares] += (int)(sumOfSquares >> HalfWaveFinder.SquaresShift);
            state[HalfWaveFinder.LowSquares] += (int)(sumOfSquares & HalfWaveFinder.LowSquaresMask);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad NegateWhere(Quad mask, Quad value) => (value ^ mask) - mask;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountHalfWaves(Quad[] signal, MetersOfLane[] channels)
    {
        Quad isFalling = _isFalling, extreme = _extreme, extremeAt = _extremeAt, turn = _turn, turnAt = _turnAt;
        Quad longest = Create(HalfWaveFinder.LongestDuration), at = Quad.Zero;
        Quad waves = default, sum = default, squares = default, peaks = default, events = default, sharpWaves = default;
        foreach (Quad value in signal)
        {
            Quad advance = NegateWhere(isFalling, value - extreme);
            Quad turns = LessThan(advance, Create(-HalfWaveFinder.Hysteresis)), moves = turns | GreaterThan(advance, Quad.Zero);
            Quad duration = turns & Min(extremeAt - turnAt, longest);
            Quad isPeak = turns & GreaterThan(NegateWhere(isFalling, extreme - turn), Create(WaveMeter.PeakHeight));
            Quad isBrief = isPeak & LessThan(duration, Create(WaveMeter.LongestSharpWave + 1));
            waves -= turns;
            sum += duration;
            squares += duration * duration;
            peaks -= isPeak;
            events -= isBrief & GreaterThan(duration, Create(WaveMeter.ShortestSpike - 1));
            sharpWaves -= isBrief & GreaterThan(duration, Create(WaveMeter.ShortestSharpWave - 1));

            turn = ConditionalSelect(turns, extreme, turn);
            turnAt = ConditionalSelect(turns, extremeAt, turnAt);
            extreme = ConditionalSelect(moves, value, extreme);
            extremeAt = ConditionalSelect(moves, at, extremeAt);
            isFalling ^= turns;
            at += Quad.One;
        }

        (_isFalling, _extreme, _turn) = (isFalling, extreme, turn);
        _extremeAt = extremeAt - AndNot(at, LessThan(extremeAt, -longest));
        _turnAt = turnAt - AndNot(at, LessThan(turnAt, -2 * longest));
        for (int lane = 0; lane < channels.Length; lane++)
        {
            int[] state = channels[lane].State;
            state[WaveMeter.HalfWaves] += waves[lane];
            state[WaveMeter.DurationSum] += sum[lane];
            state[WaveMeter.DurationSquares] += squares[lane];
            state[WaveMeter.Peaks] += peaks[lane];
            state[WaveMeter.Spikes] += events[lane] - sharpWaves[lane];
            state[WaveMeter.SharpWaves] += sharpWaves[lane];
        }
    }
}
#endif
