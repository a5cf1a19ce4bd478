using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EegEdge.Studies.Features;

/// <summary>
/// Pincus's approximate entropy, with self-matches counted. The result is exact, but no table of distances is made:
/// once the samples are sorted, those near any one of them are a range of ranks, which is held as a set of one bit a sample.
/// Memory is an eighth of the length squared, in bytes.
/// </summary>
internal static class ApproximateEntropy
{
    public static double Of(double[] series, int m, double tolerance)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(series.Length, m);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(m);
        int words = (series.Length + 63) / 64;
        ulong[] sets = ArrayPool<ulong>.Shared.Rent(series.Length * words);
        FindNeighbours(series, tolerance, sets, words);

        int runs = series.Length;
        for (int length = 1; length < m; length++)
        {
            LengthenRuns(sets, words, --runs);
        }

        double phi = MeanLogShare(sets, words, runs);
        LengthenRuns(sets, words, --runs);
        double entropy = phi - MeanLogShare(sets, words, runs);
        ArrayPool<ulong>.Shared.Return(sets);
        return entropy;
    }

    /// <summary>Sets bit j of row i where sample j is within the tolerance of sample i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindNeighbours(double[] series, double tolerance, ulong[] sets, int words)
    {
        var (sorted, indexOf) = SampleOrder.Sort(series);

        // The range slides upward, so each sample enters it once and leaves it once.
        ulong[] range = new ulong[words];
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

            range.AsSpan().CopyTo(sets.AsSpan(indexOf[rank] * words));
        }
    }

    /// <summary>The runs from i and j still match when one sample longer if the runs from i + 1 and j + 1 match too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LengthenRuns(ulong[] sets, int words, int runs)
    {
        for (int run = 0; run < runs; run++)
        {
            Span<ulong> row = sets.AsSpan(run * words, words), next = sets.AsSpan((run + 1) * words, words);
            int word = 0;
            for (; word + Vector<ulong>.Count < words; word += Vector<ulong>.Count)
            {
                var shifted = (new Vector<ulong>(next[word..]) >> 1) | (new Vector<ulong>(next[(word + 1)..]) << 63);
                (new Vector<ulong>(row[word..]) & shifted).CopyTo(row[word..]);
            }

            for (; word < words; word++)
            {
                row[word] &= (next[word] >> 1) | (word + 1 < words ? next[word + 1] << 63 : 0);
            }
        }
    }

    /// <summary>Φ: the mean logarithm of the share of runs that match each run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double MeanLogShare(ulong[] sets, int words, int runs)
    {
        double sum = 0;
        for (int run = 0; run < runs; run++)
        {
            int matches = 0;
            foreach (ulong word in sets.AsSpan(run * words, words))
            {
                matches += BitOperations.PopCount(word);
            }

            sum += Math.Log((double)matches / runs);
        }

        return sum / runs;
    }
}
