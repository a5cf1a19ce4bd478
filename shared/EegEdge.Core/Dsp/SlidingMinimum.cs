using System;

namespace EegEdge.Core.Dsp;

/// <summary>
/// Flat erosion by van Herk's method, at a cost that does not depend on the width: time is cut into runs of that width,
/// and a window is the end of one run and the start of the next. Exact. What came before the first sample counts as zero.
/// </summary>
internal sealed class SlidingMinimum
{
    /// <summary>Below the position, this run's samples. Above it, the minima of the last run's tails. Then a sentinel.</summary>
    private readonly int[] _run;

    private int _position;
    private int _minimum;

    public SlidingMinimum(int width)
    {
        _run = new int[width + 1];
        Reset();
    }

    public void Reset()
    {
        int width = _run.Length - 1;
        Array.Clear(_run, 0, width);
        _run[width] = _minimum = int.MaxValue;
        _position = 0;
    }

    /// <summary>Writes the minimum of sign x input over the window that ends at each index. May work in place.</summary>
    public void Run(int[] input, int sign, int[] output, int start, int end)
    {
        int[] run = _run;
        int position = _position, minimum = _minimum, width = run.Length - 1;
        for (int i = start; i < end; i++)
        {
            int value = input[i] * sign;
            run[position] = value;
            if (value < minimum)
            {
                minimum = value;
            }

            int tail = run[++position];
            output[i] = tail < minimum ? tail : minimum;
            if (position == width)
            {
                while (--position > 0)
                {
                    if (run[position] < value)
                    {
                        value = run[position];
                    }
                    else
                    {
                        run[position] = value;
                    }
                }

                minimum = int.MaxValue;
            }
        }

        _position = position;
        _minimum = minimum;
    }
}
