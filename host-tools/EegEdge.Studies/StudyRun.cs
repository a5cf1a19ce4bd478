using EegEdge.Training;

namespace EegEdge.Studies;

/// <summary>What every study is run with. The seed decides each random choice, so a result repeats on any number of cores.</summary>
public sealed record StudyRun(int Seed, Action<string> Progress, Action<string> Warn, CancellationToken Cancellation)
{
    private const int ProgressSteps = 5;

    /// <summary>Works through the items on every core, saying how far it is. The results keep the items' order.</summary>
    public TResult[] Map<TItem, TResult>(string activity, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        return ParallelWork.Map(items, work, ReportEachStep, Cancellation);

        void ReportEachStep(int done)
        {
            if ((done - 1) * ProgressSteps / items.Count < done * ProgressSteps / items.Count)
            {
                Progress($"{activity}: {done} of {items.Count}");
            }
        }
    }
}
