using System.Diagnostics;

namespace EegEdge.Training;

/// <summary>A long piece of work: it tells how far it is, can be cancelled, and uses every core.</summary>
public sealed class Job(Action<string> progress, CancellationToken cancellation = default)
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(2);

    public CancellationToken Cancellation { get; } = cancellation;

    public void Report(string message) => progress(message);

    /// <summary><see cref="ParallelWork.Map"/>, with a word of progress every few seconds.</summary>
    public TResult[] Map<TItem, TResult>(string activity, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        Report(activity);
        var sinceReport = Stopwatch.StartNew();
        return ParallelWork.Map(items, work, ReportNowAndThen, Cancellation);

        void ReportNowAndThen(int done)
        {
            if (done < items.Count && sinceReport.Elapsed > QuietTime)
            {
                Report($"  {done} of {items.Count}");
                sinceReport.Restart();
            }
        }
    }
}
