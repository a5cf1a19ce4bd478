using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>
/// Scores an epoch: the pooled inputs, the SVD projection, the LS-SVM over its prototypes, and then the forest if there is one.
/// <see cref="ClassifierWeights"/> gives the number formats. Sums are 64-bit, and results saturate.
/// </summary>
internal sealed class Classifier(ClassifierWeights weights, int channels)
{
    private const int LargestScore = 1_000_000;
    private const int ProductsPerStep = 48;
    private const int TreeLevelsPerStep = 20;

    public readonly InputPool Pool = new(weights, channels);

    private readonly int[] _components = new int[weights.Offsets.Length];

    private Stage _stage;

    // How far the stage has come: the component, prototype or tree, and within a component the input.
    private int _item;
    private int _column;
    private long _sum;

    private enum Stage
    {
        Pool,
        Project,
        WeighPrototypes,
        WalkTrees,
        Done,
    }

    /// <summary>In thousandths, once <see cref="Step"/> has returned true.</summary>
    public int Score { get; private set; }

    /// <summary>Does a short piece of an epoch's work. At least one channel must be good.</summary>
    /// <returns>True once the score is ready. The next call begins another epoch.</returns>
    public bool Step(int[][] features, ChannelQuality[] qualities)
    {
        if (_stage == Stage.Done)
        {
            _stage = Stage.Pool;
            return true;
        }

        bool endsStage = _stage switch
        {
            Stage.Pool => Pool.Step(features, qualities),
            Stage.Project => Project(),
            Stage.WeighPrototypes => WeighPrototype(),
            _ => WalkTrees(),
        };
        if (endsStage)
        {
            _stage++;
            _sum = _item = 0;
        }

        return false;
    }

    private bool Project()
    {
        int[] inputs = Pool.Inputs;
        short[] projection = weights.Projection;

        // With a baseline the projection takes the context, which follows the epoch's own inputs.
        int width = projection.Length / _components.Length, first = width == inputs.Length ? 0 : width;
        int column = _column, end = column + ProductsPerStep < width ? column + ProductsPerStep : width;
        int row = (_item * width) - first;
        long sum = _sum;
        for (int i = first + column, last = first + end; i < last; i++)
        {
            sum += inputs[i] * projection[row + i];
        }

        if (end < width)
        {
            _column = end;
            _sum = sum;
            return false;
        }

        _components[_item] = FixedMath.Saturate((sum >> 12) + weights.Offsets[_item], short.MaxValue);
        _sum = _column = 0;
        return ++_item == _components.Length;
    }

    private bool WeighPrototype()
    {
        int[] components = _components;
        short[] prototypes = weights.Prototypes;
        int row = _item * components.Length;
        long sum = 0;
        if (weights.Kernel == ClassifierKernel.Linear)
        {
            for (int i = 0; i < components.Length; i++)
            {
                sum += components[i] * prototypes[row + i];
            }

            sum >>= 2;
        }
        else
        {
            for (int i = 0; i < components.Length; i++)
            {
                long difference = components[i] - prototypes[row + i];
                sum += difference * difference;
            }

            sum = FixedMath.Exp2Negative(FixedMath.Saturate(sum >> 8, short.MaxValue));
        }

        _sum += sum * weights.Alphas[_item];
        if (++_item < weights.Alphas.Length)
        {
            return false;
        }

        Score = FixedMath.Saturate((_sum >> 14) + weights.Bias, LargestScore);
        return true;
    }

    private bool WalkTrees()
    {
        var forest = weights.Forest;
        if (forest == null)
        {
            return true;
        }

        int[] inputs = Pool.Inputs;
        if (_item == 0)
        {
            inputs[inputs.Length - 1] = Score >> Forest.ScoreShift;
        }

        byte[] bytes = forest.Bytes;
        int treeBytes = Forest.TreeBytes(forest.Depth), tree = _item, leaves = 0;
        for (int trees = TreeLevelsPerStep / (forest.Depth + 1); trees > 0 && tree < bytes.Length; trees--, tree += treeBytes)
        {
            leaves += (sbyte)bytes[forest.LeafOf(tree, inputs)];
        }

        Score += leaves * Forest.LeafUnit;
        _item = tree;
        return tree == bytes.Length;
    }
}
