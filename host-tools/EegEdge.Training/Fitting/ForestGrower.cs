using System.Numerics;
using System.Runtime.CompilerServices;
using EegEdge.Core.Models;
using MathNet.Numerics;

namespace EegEdge.Training.Fitting;

/// <summary>
/// Gradient boosting of the logistic loss, starting from the LS-SVM's scores. The histograms' bins are the device's own thresholds,
/// and each tree's leaves are rounded before the next is grown, so the forest that is fitted is exactly the one that runs.
/// </summary>
internal sealed class ForestGrower
{
    private const int Bins = 256;
    private const int ZeroBin = 128;

    /// <summary>One tree moves the scores too little to be worth weighing the samples afresh.</summary>
    private const int TreesPerWeighting = 4;

    private readonly IReadOnlyList<Sample> _samples;
    private readonly Tuning _tuning;
    private readonly int[] _scores;
    private readonly Column[] _columns;

    /// <summary>For each sample, its weight times the loss's slope (X) and curvature (Y).</summary>
    private readonly Vector2[] _gradients;

    /// <summary>For each sample, where it stands among the nodes of the level that is being grown.</summary>
    private readonly byte[] _nodes;
    private readonly Vector2[] _histograms;
    private readonly Random _random = new(1);

    /// <param name="scores">The LS-SVM's score of each sample.</param>
    public ForestGrower(IReadOnlyList<Sample> samples, int[] scores, Tuning tuning)
    {
        (_samples, _scores, _tuning) = (samples, [.. scores], tuning);
        int inputs = samples[0].Inputs.Length;
        _columns = [.. Enumerable.Range(0, Math.Min(inputs, Forest.MostInputs)).Select(input => Column.Of(
            input, samples.Count, i => input == inputs - 1 ? scores[i] >> Forest.ScoreShift : samples[i].Inputs[input]))];
        _gradients = new Vector2[samples.Count];
        _nodes = new byte[samples.Count];
        _histograms = new Vector2[Bins << tuning.TreeDepth];
    }

    public Forest Grow()
    {
        var weighting = new PeakWeighting(_samples, _tuning);
        double[] weights = [];
        List<byte> trees = [];
        for (int tree = 0; tree < _tuning.Trees; tree++)
        {
            weights = tree % TreesPerWeighting == 0 ? weighting.WeightsAt(_scores) : weights;
            trees.AddRange(GrowTree(weights));
        }

        return new(_tuning.TreeDepth, [.. trees]);
    }

    private List<byte> GrowTree(double[] weights)
    {
        for (int i = 0; i < _gradients.Length; i++)
        {
            double p = SpecialFunctions.Logistic((double)_scores[i] / Scorer.One), weight = weights[i];
            _gradients[i] = new((float)(weight * (p - (_samples[i].IsSeizure ? 1 : 0))), (float)(weight * p * (1 - p)));
        }

        List<byte> tree = [];
        Array.Clear(_nodes);
        for (int level = 0; level < _tuning.TreeDepth; level++)
        {
            var cuts = BestCuts(1 << level);
            tree.AddRange(cuts.SelectMany(cut => new[] { (byte)cut.Column.Input, (byte)(cut.Bin - ZeroBin) }));
            for (int i = 0; i < _nodes.Length; i++)
            {
                var cut = cuts[_nodes[i]];
                _nodes[i] = (byte)((2 * _nodes[i]) + (cut.Column.BinOf[i] > cut.Bin ? 1 : 0));
            }
        }

        tree.AddRange(FitLeaves().Select(leaf => (byte)leaf));
        return tree;
    }

    /// <summary>Each level chooses among a fresh few of the inputs, which is quick and keeps any one input from ruling.</summary>
    private Cut[] BestCuts(int nodes)
    {
        _random.Shuffle(_columns);

        // A node that no cut improves sends everything to its first child.
        Cut[] best = [.. Enumerable.Repeat(new Cut(_columns[0], Bins - 1, Gain: 0), nodes)];
        foreach (var column in _columns.Take((int)Math.Ceiling(_columns.Length * _tuning.ShareOfInputs)))
        {
            FillHistograms(column, nodes);
            for (int node = 0; node < nodes; node++)
            {
                var cut = BestCut(column, _histograms.AsSpan((node * Bins) + column.Lowest, column.Highest - column.Lowest + 1));
                best[node] = cut.Gain > best[node].Gain ? cut : best[node];
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillHistograms(Column column, int count)
    {
        Vector2[] histograms = _histograms, gradients = _gradients;
        byte[] bins = column.BinOf, nodes = _nodes;
        Array.Clear(histograms, 0, count * Bins);
        for (int i = 0; i < bins.Length; i++)
        {
            histograms[(nodes[i] * Bins) + bins[i]] += gradients[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cut BestCut(Column column, ReadOnlySpan<Vector2> histogram)
    {
        Vector2 total = default, below = default;
        foreach (var bin in histogram)
        {
            total += bin;
        }

        float ridge = (float)_tuning.LeafRidge;
        float Merit(Vector2 sum) => sum.X * sum.X / (sum.Y + ridge);
        float most = Merit(total);
        int best = 0, tied = 0;
        for (int bin = 0; bin < histogram.Length - 1; bin++)
        {
            below += histogram[bin];
            float merit = Merit(below) + Merit(total - below);
            if (merit > most)
            {
                (most, best, tied) = (merit, bin, 0);
            }
            else if (histogram[bin] == default && bin == best + tied + 1)
            {
                tied++;
            }
        }

        // Where empty bins part the two sides, the cut goes halfway across them.
        return new(column, column.Lowest + best + (tied / 2), most - Merit(total));
    }

    private sbyte[] FitLeaves()
    {
        var sums = new Vector2[1 << _tuning.TreeDepth];
        for (int i = 0; i < _nodes.Length; i++)
        {
            sums[_nodes[i]] += _gradients[i];
        }

        double scale = _tuning.LearningRate * Scorer.One / Forest.LeafUnit;
        sbyte[] leaves = Array.ConvertAll(sums, sum => sbyte.CreateSaturating(Math.Round(-scale * sum.X / (sum.Y + _tuning.LeafRidge))));
        for (int i = 0; i < _nodes.Length; i++)
        {
            _scores[i] += leaves[_nodes[i]] * Forest.LeafUnit;
        }

        return leaves;
    }

    /// <summary>One input of every sample, as the bin that the device would compare.</summary>
    private sealed record Column(int Input, byte[] BinOf, int Lowest, int Highest)
    {
        public static Column Of(int input, int count, Func<int, int> valueOf)
        {
            byte[] bins = new byte[count];
            for (int i = 0; i < count; i++)
            {
                bins[i] = byte.CreateSaturating((valueOf(i) >> Forest.ThresholdShift) + ZeroBin);
            }

            return new(input, bins, bins.Min(), bins.Max());
        }
    }

    private readonly record struct Cut(Column Column, int Bin, float Gain);
}
