namespace EegEdge.Analysis;

internal static class Prefetch
{
    /// <summary>Makes each item on another thread while the one before it is in use.</summary>
    public static IEnumerable<T> OneAhead<T>(IEnumerable<T> source)
    {
        using var items = source.GetEnumerator();
        for (bool hasItem = items.MoveNext(); hasItem;)
        {
            var item = items.Current;
            var next = Task.Run(items.MoveNext);
            try
            {
                yield return item;
            }
            finally
            {
                // Also when the caller stops early: the source must not be disposed under the other thread.
                hasItem = next.GetAwaiter().GetResult();
            }
        }
    }
}
