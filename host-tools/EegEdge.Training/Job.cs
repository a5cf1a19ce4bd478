using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace EegEdge.Training;

/// <summary>A long piece of work: it tells how far it is, can be cancelled, and uses every core.</summary>
internal sealed class Job(Action<string> progress, CancellationToken cancellation = default)
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(2);

    public CancellationToken Cancellation { get; } = cancellation;

    public void Report(string message) => progress(message);

    /// <summary>Results keep the order of the items, so they do not depend on the number of cores.</summary>
    public TResult[] Map<TItem, TResult>(string activity, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        Report(activity);
        var results = new TResult[items.Count];
        var sinceReport = Stopwatch.StartNew();
        int done = 0;
        try
        {
            // Items differ greatly in size, so each core takes one at a time.
            var indices = Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
            var cores = new ParallelOptions { CancellationToken = Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.ForEach(indices, cores, index =>
            {
                results[index] = work(items[index]);
                lock (sinceReport)
                {
                    if (++done < items.Count && sinceReport.Elapsed > QuietTime)
                    {
                        Report($"  {done} of {items.Count}");
                        sinceReport.Restart();
                    }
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
