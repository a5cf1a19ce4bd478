using EegEdge.Training.Learning;

namespace EegEdge.Studies.Classifiers;

/// <summary>Chooses an LS-SVM's kernel and cost by leave-one-out validation on its training samples.</summary>
internal static class LsSvmTuning
{
    private static readonly double[] Costs = [0.1, 1, 10, 100, 1000];

    /// <summary>The machine with the fewest errors, and among those the least squared error.</summary>
    public static LsSvm FitBest(double[][] samples, bool[] labels, IEnumerable<Kernel> kernels)
    {
        double[] targets = Array.ConvertAll(labels, LsSvm.Target);
        var best = (
            from kernel in kernels
            let factor = new KernelFactor(samples, kernel)
            from cost in Costs
            let margins = factor.LeaveOneOutScores(targets, cost).Zip(targets, (score, target) => score * target).ToArray()
            orderby margins.Count(margin => margin <= 0), margins.Sum(margin => (1 - margin) * (1 - margin))
            select (kernel, cost, factor.Pivots)).First();

        // The pivots span what all the samples do, so both forms give one machine: take the cheaper.
        return best.Pivots.Length > samples.Length / 3
            ? LsSvm.Fit(samples, labels, best.kernel, best.cost)
            : LsSvm.FitFixedSize(samples, labels, samples.At(best.Pivots), best.kernel, best.cost);
    }
}
