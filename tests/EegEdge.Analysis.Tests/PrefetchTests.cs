namespace EegEdge.Analysis.Tests;

public sealed class PrefetchTests
{
    [Fact]
    public void Items_arrive_in_order_and_no_more_than_the_stated_number_exist_at_once()
    {
        int made = 0, used = 0;
        foreach (int item in Prefetch.Ahead(Enumerable.Range(0, 2000).Select(_ => Interlocked.Increment(ref made))))
        {
            Assert.Equal(++used, item);
            Thread.Sleep(used % 500 == 1 ? 20 : 0);
            Assert.InRange(Volatile.Read(ref made) - used + 1, 1, Prefetch.MostItems);
        }

        Assert.Equal(2000, used);
    }

    [Fact]
    public void The_makers_failure_follows_the_items_before_it()
    {
        var seen = new List<int>();
        var source = Enumerable.Range(0, 9).Select(n => n < 3 ? n : throw new IOException("shrank"));

        var failure = Assert.Throws<IOException>(() => Prefetch.Ahead(source).Count(item => { seen.Add(item); return true; }));

        Assert.Equal("shrank", failure.Message);
        Assert.Equal([0, 1, 2], seen);
    }

    [Fact]
    public void Stopping_early_closes_the_source()
    {
        bool isClosed = false;

        Assert.Equal(7, Prefetch.Ahead(Endless()).First());
        Assert.True(isClosed);

        IEnumerable<int> Endless()
        {
            try
            {
                while (true)
                {
                    yield return 7;
                }
            }
            finally
            {
                isClosed = true;
            }
        }
    }
}
