using System.Collections.Concurrent;

namespace EegEdge.Analysis;

internal static class Prefetch
{
    /// <summary>How many items may exist at once: those waiting, one being made and one in use.</summary>
    public const int MostItems = MostWaiting + 2;

    private const int MostWaiting = 6;

    /// <summary>Makes items on a thread of their own while earlier ones are in use.</summary>
    public static IEnumerable<T> Ahead<T>(IEnumerable<T> source)
    {
        using var waiting = new BlockingCollection<T>(MostWaiting);
        using var stop = new CancellationTokenSource();
        var making = Task.Factory.StartNew(Make, TaskCreationOptions.LongRunning);
        try
        {
            foreach (var item in waiting.GetConsumingEnumerable())
            {
                yield return item;
            }

            making.GetAwaiter().GetResult();
        }
        finally
        {
            // A caller that stops early has no use for the maker's failure, but its files must be closed on return.
            stop.Cancel();
            making.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        void Make()
        {
            try
            {
                foreach (var item in source)
                {
                    waiting.Add(item, stop.Token);
                }
            }
            finally
            {
                waiting.CompleteAdding();
            }
        }
    }
}
