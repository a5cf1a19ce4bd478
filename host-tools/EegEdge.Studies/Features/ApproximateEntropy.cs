using System.Buffers;
using System.Numerics;

namespace EegEdge.Studies.Features;

/// <summary>
/// Pincus's approximate entropy, with self-matches counted. The result is exact, but no pair of samples is compared:
/// once they are sorted, those near any one of them are a range of ranks, which is held as a set of one bit a sample.
/// Memory is an eighth of the length squared, in bytes.
/// </summary>
internal static class ApproximateEntropy
{
    public static double Of(double[] series, int m, double tolerance)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(series.Length, m);
        using var neighbours = new Neighbours(series, tolerance);

        // Bit j of runs[k] says that the k + 1 samples from j match those from i. A spare word of zeros is shifted in.
        ulong[][] runs = [.. Enumerable.Range(0, m + 1).Select(_ => new ulong[neighbours.Words + 1])];
        ulong[] near = new ulong[neighbours.Words + 1];
        int shortRuns = series.Length - m + 1, longRuns = series.Length - m;
        double shortSum = 0, longSum = 0;
        for (int i = series.Length - 1; i >= 0; i--)
        {
            neighbours.Fill(i, near);
            for (int k = m; k > 0; k--)
            {
                Extend(near, runs[k - 1], runs[k]);
            }

            (runs[0], near) = (near, runs[0]);
            shortSum += i < shortRuns ? Math.Log(Count(runs[m - 1])) : 0;
            longSum += i < longRuns ? Math.Log(Count(runs[m])) : 0;
        }

        return (shortSum / shortRuns) - Math.Log(shortRuns) - ((longSum / longRuns) - Math.Log(longRuns));
    }

    /// <summary>A run matches where its first sample does and the shorter run that starts one sample later does.</summary>
    private static void Extend(ulong[] near, ulong[] shorter, ulong[] longer)
    {
        for (int word = 0; word < near.Length - 1; word++)
        {
            longer[word] = near[word] & ((shorter[word] >> 1) | (shorter[word + 1] << 63));
        }
    }

    private static int Count(ulong[] set)
    {
        int count = 0;
        foreach (ulong word in set)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>For each sample, the set of samples within the tolerance of it.</summary>
    private sealed class Neighbours : IDisposable
    {
        private readonly ulong[] _sets;

        public Neighbours(double[] series, double tolerance)
        {
            Words = (series.Length + 63) / 64;
            _sets = ArrayPool<ulong>.Shared.Rent(series.Length * Words);
            double[] sorted = [.. series];
            int[] indexOf = [.. Enumerable.Range(0, series.Length)];
            Array.Sort(sorted, indexOf);

            // The range slides upward, so each sample enters it once and leaves it once.
            ulong[] range = new ulong[Words];
            for (int rank = 0, low = 0, high = 0; rank < sorted.Length; rank++)
            {
                for (; high < sorted.Length && sorted[high] - sorted[rank] <= tolerance; high++)
                {
                    range[indexOf[high] / 64] ^= 1UL << indexOf[high];
                }

                for (; sorted[rank] - sorted[low] > tolerance; low++)
                {
                    range[indexOf[low] / 64] ^= 1UL << indexOf[low];
                }

                range.CopyTo(_sets, indexOf[rank] * Words);
            }
        }

        public int Words { get; }

        public void Fill(int sample, ulong[] set) => _sets.AsSpan(sample * Words, Words).CopyTo(set);

        public void Dispose() => ArrayPool<ulong>.Shared.Return(_sets);
    }
}
