using System.Numerics.Tensors;

namespace EegEdge.Studies.Classifiers;

/// <summary>One layer of sigmoid units and a sigmoid output, trained sample by sample on the squared error, with momentum.</summary>
internal sealed class BackPropagationNetwork
{
    private const double LearningRate = 0.05;
    private const double Momentum = 0.9;
    private const double GoalError = 0.01;
    private const int MostPasses = 1000;

    private readonly int _inputs;
    private readonly Random _random;
    private readonly double[] _hidden;

    public BackPropagationNetwork(int inputs, int hiddenUnits, int seed)
    {
        _inputs = inputs;
        _random = new Random(seed);
        _hidden = new double[hiddenUnits];
        Weights = [.. Enumerable.Range(0, ((inputs + 2) * hiddenUnits) + 1).Select(_ => _random.NextDouble() - 0.5)];
    }

    /// <summary>Rows of one weight a hidden unit: a row for each input, their biases, and the output's weights. Last, its bias.</summary>
    public double[] Weights { get; }

    /// <summary>From 0 for the class labelled false to 1 for the class labelled true.</summary>
    public double Output(double[] sample)
    {
        Row(Weights, _inputs).CopyTo(_hidden);
        for (int input = 0; input < _inputs; input++)
        {
            TensorPrimitives.MultiplyAdd(Row(Weights, input), sample[input], _hidden, _hidden);
        }

        TensorPrimitives.Sigmoid<double>(_hidden, _hidden);
        return 1 / (1 + Math.Exp(-TensorPrimitives.Dot<double>(Row(Weights, _inputs + 1), _hidden) - Weights[^1]));
    }

    /// <summary>Half the squared error of one sample; <paramref name="gradient"/> receives its derivative by each weight.</summary>
    public double BackPropagate(double[] sample, bool label, double[] gradient)
    {
        double output = Output(sample), error = output - (label ? 1 : 0);
        double outputDelta = gradient[^1] = error * output * (1 - output);
        TensorPrimitives.Multiply(_hidden, outputDelta, Row(gradient, _inputs + 1));

        Span<double> hiddenDeltas = Row(gradient, _inputs), outputWeights = Row(Weights, _inputs + 1);
        for (int unit = 0; unit < _hidden.Length; unit++)
        {
            hiddenDeltas[unit] = outputDelta * outputWeights[unit] * _hidden[unit] * (1 - _hidden[unit]);
        }

        for (int input = 0; input < _inputs; input++)
        {
            TensorPrimitives.Multiply(hiddenDeltas, sample[input], Row(gradient, input));
        }

        return error * error / 2;
    }

    /// <summary>Passes over the samples in random order until their mean squared error meets the goal, or the passes run out.</summary>
    public void Train(double[][] samples, bool[] labels)
    {
        double[] gradient = new double[Weights.Length], velocity = new double[Weights.Length];
        int[] order = [.. Enumerable.Range(0, samples.Length)];
        double meanSquaredError = 1;
        for (int pass = 0; pass < MostPasses && meanSquaredError > GoalError; pass++)
        {
            _random.Shuffle(order);
            meanSquaredError = 0;
            foreach (int index in order)
            {
                meanSquaredError += 2 * BackPropagate(samples[index], labels[index], gradient) / samples.Length;
                TensorPrimitives.MultiplyAdd(velocity, Momentum, gradient, velocity);
                TensorPrimitives.MultiplyAdd(velocity, -LearningRate, Weights, Weights);
            }
        }
    }

    private Span<double> Row(double[] weights, int row) => weights.AsSpan(row * _hidden.Length, _hidden.Length);
}
