using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>
/// Scores an epoch: the pooled inputs, the SVD projection, then the LS-SVM over its prototypes.
/// <see cref="ClassifierWeights"/> gives the number formats. Sums are 64-bit, and results saturate.
/// </summary>
internal sealed class Classifier(ClassifierWeights weights, int channels)
{
    private const int ProductsPerStep = 40;

    private readonly InputPool _pool = new(weights.Features, weights.LocalFeatures, channels);
    private readonly int[] _components = new int[weights.Offsets.Length];

    private int[][] _features = new int[0][];
    private ChannelQuality[] _qualities = new ChannelQuality[0];
    private bool _isPooled;
    private int _component;
    private int _column;
    private int _prototype;
    private long _sum;

    /// <summary>In thousandths, once <see cref="Step"/> has returned true.</summary>
    public int Score { get; private set; }

    /// <summary>At least one channel must be good.</summary>
    public void Begin(int[][] features, ChannelQuality[] qualities)
    {
        _features = features;
        _qualities = qualities;
        _sum = _component = _column = _prototype = 0;
        _isPooled = false;
    }

    public bool Step()
    {
        if (!_isPooled)
        {
            _isPooled = _pool.Step(_features, _qualities);
        }
        else if (_component < _components.Length)
        {
            Project();
        }
        else if (_prototype < weights.Alphas.Length)
        {
            WeighPrototype();
        }
        else
        {
            Score = FixedMath.Saturate((_sum >> 14) + weights.Bias, 1_000_000);
            return true;
        }

        return false;
    }

    private void Project()
    {
        int[] inputs = _pool.Inputs, projection = weights.Projection;
        int row = _component * inputs.Length;
        int end = _column + ProductsPerStep < inputs.Length ? _column + ProductsPerStep : inputs.Length;
        long sum = _sum;
        for (int i = _column; i < end; i++)
        {
            sum += inputs[i] * projection[row + i];
        }

        _column = end % inputs.Length;
        _sum = _column == 0 ? 0 : sum;
        if (_column == 0)
        {
            _components[_component] = FixedMath.Saturate((sum >> 12) + weights.Offsets[_component], short.MaxValue);
            _component++;
        }
    }

    private void WeighPrototype()
    {
        int[] components = _components, prototypes = weights.Prototypes;
        int row = _prototype * components.Length;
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

        _sum += sum * weights.Alphas[_prototype++];
    }
}
