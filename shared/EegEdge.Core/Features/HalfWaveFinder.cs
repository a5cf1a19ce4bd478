using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>
/// Cuts a signal into half-waves, from one turning point to the next, and sums it and its square on the way.
/// A turn counts once the signal has come back by more than 5 µV, so that ripple does not split a wave. Exact.
/// </summary>
internal sealed class HalfWaveFinder
{
    public const int Hysteresis = (int)((5 / Units.MicrovoltsPerCount) + 0.5);

    /// <summary>A half-wave counts as no longer than an epoch, which bounds every sum of lengths.</summary>
    public const int LongestDuration = Timing.TracePerEpoch;

    // Fields, because they are used in every block and a property costs a call. The caller clears them.
    public int Sum;
    public long SumOfSquares;

    private bool _isFalling;
    private int _extreme;
    private int _extremeAt;
    private int _turn;
    private int _turnAt;

    public void Reset()
    {
        _isFalling = false;
        SumOfSquares = Sum = _extreme = _extremeAt = _turn = _turnAt = 0;
    }

    /// <summary>Appends the half-waves that end within part of the workspace's signal.</summary>
    public void Find(Workspace work, int start, int end)
    {
        int[] signal = work.Signal, durations = work.Durations, heights = work.Heights;
        int found = start == 0 ? 0 : work.HalfWaves, sum = Sum;
        int extreme = _extreme, extremeAt = _extremeAt, turn = _turn, turnAt = _turnAt;
        long squares = SumOfSquares;
        bool isFalling = _isFalling;
        for (int i = start; i < end; i++)
        {
            int value = signal[i];
            sum += value;
            squares += (long)value * value;
            int advance = isFalling ? extreme - value : value - extreme;
            if (advance <= 0)
            {
                if (advance >= -Hysteresis)
                {
                    continue;
                }

                durations[found] = extremeAt - turnAt;
                heights[found++] = isFalling ? turn - extreme : extreme - turn;
                turn = extreme;
                turnAt = extremeAt;
                isFalling = !isFalling;
            }

            extreme = value;
            extremeAt = i;
        }

        if (end == Timing.TracePerBlock)
        {
            // Positions are relative to the block, and stop receding so that a flat line cannot wrap them.
            extremeAt = extremeAt < -LongestDuration ? extremeAt : extremeAt - end;
            turnAt = turnAt < -2 * LongestDuration ? turnAt : turnAt - end;
        }

        work.HalfWaves = found;
        Sum = sum;
        SumOfSquares = squares;
        _isFalling = isFalling;
        _extreme = extreme;
        _extremeAt = extremeAt;
        _turn = turn;
        _turnAt = turnAt;
    }
}
