using System;

namespace EegEdge.Core.Features;

/// <summary>
/// The papers' SVD level: the largest singular value of the channels-by-three-epochs matrix of word fitnesses, over the
/// square root of its size, mapped to the nearest word of seven equal letters. Exact, with no root and no iteration:
/// that value passes t just when t² I less the 3 by 3 Gram matrix is not positive definite.
/// </summary>
internal sealed class SvdLevel(int channels)
{
    // Each channel's last two fitnesses; zero where it has none.
    private readonly int[] _last = new int[channels];
    private readonly int[] _beforeLast = new int[channels];

    private int _rows;
    private int _aa, _ab, _ac, _bb, _bc, _cc;

    public void Reset()
    {
        Array.Clear(_last, 0, _last.Length);
        _rows = _aa = _ab = _ac = _bb = _bc = _cc = 0;
    }

    /// <summary>Adds a channel's row. One with no past, at the start or after a fault, repeats its oldest word.</summary>
    public void Add(int channel, int fitness)
    {
        bool isNew = _last[channel] == 0;
        int a = fitness, b = isNew ? a : _last[channel], c = isNew ? a : _beforeLast[channel];
        _last[channel] = a;
        _beforeLast[channel] = b;
        _rows++;
        _aa += a * a;
        _ab += a * b;
        _ac += a * c;
        _bb += b * b;
        _bc += b * c;
        _cc += c * c;
    }

    public void LeaveOut(int channel) => _last[channel] = 0;

    /// <summary>Gives the level of the rows added and starts the next epoch.</summary>
    public RiskLevel Take()
    {
        var level = _rows == 0 ? RiskLevel.Unknown : RiskLevel.Normal;

        // Uniform words have fitness 7, 14, 28, 56 and 112, so twice the midpoints are 21, 42, 84 and 168.
        for (int doubledEdge = 21; _rows > 0 && level < RiskLevel.VeryHigh && Reaches(doubledEdge); doubledEdge *= 2)
        {
            level++;
        }

        _rows = _aa = _ab = _ac = _bb = _bc = _cc = 0;
        return level;
    }

    /// <summary>Sylvester's criterion. With 16 channels the determinant stays below 2^62.</summary>
    private bool Reaches(int doubledEdge)
    {
        long bound = 3L * _rows * doubledEdge * doubledEdge;
        long aa = bound - (4 * _aa), bb = bound - (4 * _bb), cc = bound - (4 * _cc);
        long ab = -4 * _ab, ac = -4 * _ac, bc = -4 * _bc;
        long minor = (aa * bb) - (ab * ab);
        return aa <= 0 || minor <= 0 || (cc * minor) - (aa * bc * bc) - (bb * ac * ac) + (2 * ab * ac * bc) <= 0;
    }
}
