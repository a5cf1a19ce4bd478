using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>
/// Cuts a signal into half-waves, from one turning point to the next, and sums it and its square on the way.
/// A turn counts once the signal has come back by more than 5 µV, so that ripple does not split a wave. Exact.
/// </summary>
internal static class HalfWaveFinder
{
    public const int Hysteresis = (int)((5 / Units.MicrovoltsPerCount) + 0.5);

    /// <summary>A half-wave counts as no longer than an epoch, which bounds every sum of lengths.</summary>
    public const int LongestDuration = Timing.TracePerEpoch;

    public const int StateLength = 8;

    /// <summary>In a channel's state, until the caller clears it.</summary>
    public const int Sum = ChannelState.HalfWaves;

    /// <summary>The sum of squares needs 48 bits, so its parts above and below this bit are summed apart.</summary>
    public const int SquaresShift = 24;

    public const int LowSquaresMask = (1 << SquaresShift) - 1;
    public const int HighSquares = ChannelState.HalfWaves + 1;
    public const int LowSquares = ChannelState.HalfWaves + 2;

    private const int IsFalling = ChannelState.HalfWaves + 3;
    private const int Extreme = ChannelState.HalfWaves + 4;
    private const int ExtremeAt = ChannelState.HalfWaves + 5;
    private const int Turn = ChannelState.HalfWaves + 6;
    private const int TurnAt = ChannelState.HalfWaves + 7;

    /// <summary>Appends the half-waves that end within part of the workspace's signal.</summary>
    public static void Find(int[] state, Workspace work, int start, int end)
    {
        int[] signal = work.Signal, durations = work.Durations, heights = work.Heights;
        int found = start == 0 ? 0 : work.HalfWaves, sum = state[Sum];
        int extreme = state[Extreme], extremeAt = state[ExtremeAt], turn = state[Turn], turnAt = state[TurnAt];
        long squares = 0;
        bool isFalling = state[IsFalling] != 0;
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
        state[Sum] = sum;
        state[HighSquares] += (int)(squares >> SquaresShift);
        state[LowSquares] += (int)(squares & LowSquaresMask);
        state[IsFalling] = isFalling ? 1 : 0;
        state[Extreme] = extreme;
        state[ExtremeAt] = extremeAt;
        state[Turn] = turn;
        state[TurnAt] = turnAt;
    }
}
