using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace EegEdge.Training;

public static class ParallelWork
{
    /// <summary>Works on every core. Results keep the order of the items, so they do not depend on the number of cores.</summary>
    /// <param name="onDone">Told after each item how many are done, by one thread at a time.</param>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, TResult> work, Action<int> onDone, CancellationToken cancellation)
    {
        var results = new TResult[items.Count];
        var reporting = new Lock();
        int done = 0;
        try
        {
            // Items differ greatly in size, so each core takes one at a time.
            var indices = Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
            var cores = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.ForEach(indices, cores, index =>
            {
                results[index] = work(items[index]);
                lock (reporting)
                {
                    onDone(++done);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.Flatten().InnerExceptions[0]);
        }

        return results;
    }
}
