using System.Runtime.CompilerServices;

namespace EegEdge.Studies.Features;

/// <summary>A bucket sort. Samples of a signal spread smoothly over their range, so few share a bucket.</summary>
internal static class SampleOrder
{
    private const int BucketsPerSample = 4;

    /// <summary>The samples in ascending order, and the index that each came from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double[] Sorted, int[] IndexOf) Sort(double[] series)
    {
        double least = series[0], greatest = series[0];
        foreach (double sample in series)
        {
            (least, greatest) = (Math.Min(least, sample), Math.Max(greatest, sample));
        }

        int buckets = BucketsPerSample * series.Length;
        double range = greatest > least ? greatest - least : 1;
        int[] bucketOf = new int[series.Length], starts = new int[buckets + 2];
        for (int i = 0; i < series.Length; i++)
        {
            bucketOf[i] = (int)((series[i] - least) / range * buckets);
            starts[bucketOf[i] + 1]++;
        }

        for (int bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        // Each sample is inserted in order among those that its bucket already holds.
        double[] sorted = new double[series.Length];
        int[] indexOf = new int[series.Length], ends = [.. starts];
        for (int i = 0; i < series.Length; i++)
        {
            int place = ends[bucketOf[i]]++;
            for (; place > starts[bucketOf[i]] && sorted[place - 1] > series[i]; place--)
            {
                (sorted[place], indexOf[place]) = (sorted[place - 1], indexOf[place - 1]);
            }

            (sorted[place], indexOf[place]) = (series[i], i);
        }

        return (sorted, indexOf);
    }
}
