using System;

namespace EegEdge.Core.Dsp;

/// <summary>
/// The spiky part of the trace: what is left after taking away the mean of its open-close and its close-open, with flat
/// elements of 50 and 90 ms. Exact but for the halving, which rounds down; 17 bits; <see cref="Delay"/> samples late.
/// </summary>
internal sealed class Occo
{
    public const int FirstWidth = 5;
    public const int SecondWidth = 9;
    public const int Delay = FirstWidth + SecondWidth - 2;

    private const int Passes = 6;
    private const int PieceLength = 14;

    private readonly SlidingMinimum[] _passes = new SlidingMinimum[Passes];
    private readonly int[] _lateTrace = new int[Delay + Timing.TracePerBlock];
    private int _pass;
    private int _start;

    public Occo()
    {
        // A branch's two middle operations are alike, so they merge into one wider pass.
        for (int branch = 0; branch < Passes; branch += 3)
        {
            _passes[branch] = new SlidingMinimum(FirstWidth);
            _passes[branch + 1] = new SlidingMinimum(FirstWidth + SecondWidth - 1);
            _passes[branch + 2] = new SlidingMinimum(SecondWidth);
        }
    }

    public void Reset()
    {
        foreach (var pass in _passes)
        {
            pass.Reset();
        }

        Array.Clear(_lateTrace, 0, _lateTrace.Length);
        _pass = _start = 0;
    }

    /// <summary>Does one piece of a block's work.</summary>
    /// <returns>True once the workspace's signal holds the block's spiky part.</returns>
    public bool Step(int[] trace, Workspace work)
    {
        int pass = _pass, start = _start;
        if (pass == Passes)
        {
            _pass = 0;
            Subtract(trace, work.Signal, work.Branch);
            return true;
        }

        // Dilation is erosion of the negated signal, so each pass negates what the one before it wrote.
        int end = start + PieceLength < Timing.TracePerBlock ? start + PieceLength : Timing.TracePerBlock;
        int[] branch = pass < 3 ? work.Signal : work.Branch;
        _passes[pass].Run(pass is 0 or 3 ? trace : branch, pass == 0 ? 1 : -1, branch, start, end);
        _start = end % Timing.TracePerBlock;
        _pass = end == Timing.TracePerBlock ? pass + 1 : pass;
        return false;
    }

    private void Subtract(int[] trace, int[] openClose, int[] negatedCloseOpen)
    {
        int[] late = _lateTrace;
        Array.Copy(trace, 0, late, Delay, Timing.TracePerBlock);
        for (int i = 0; i < Timing.TracePerBlock; i++)
        {
            openClose[i] = late[i] - ((openClose[i] - negatedCloseOpen[i]) >> 1);
        }

        Array.Copy(late, Timing.TracePerBlock, late, 0, Delay);
    }
}
