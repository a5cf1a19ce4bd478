using System.Runtime.ExceptionServices;

namespace EegEdge.Studies;

/// <summary>What every study is run with. The seed decides each random choice, so a result repeats on any number of cores.</summary>
internal sealed record StudyRun(int Seed, Action<string> Progress, Action<string> Warn, CancellationToken Cancellation)
{
    private const int ProgressSteps = 5;

    /// <summary>Works through the items on every core, saying how far it is. The results keep the items' order.</summary>
    public TResult[] Map<TItem, TResult>(string activity, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions { CancellationToken = Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        var reporting = new Lock();
        int done = 0;
        try
        {
            Parallel.For(0, items.Count, options, index =>
            {
                results[index] = work(items[index]);
                lock (reporting)
                {
                    if (done * ProgressSteps / items.Count < ++done * ProgressSteps / items.Count)
                    {
                        Progress($"{activity}: {done} of {items.Count}");
                    }
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
