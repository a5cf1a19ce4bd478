using System.Numerics.Tensors;
using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Detection;
using EegEdge.Core.Features;
using EegEdge.Core.Models;
using EegEdge.Training.Datasets;

namespace EegEdge.Training.Fitting;

/// <summary>The inputs that the device pools for a model, and what each of them means.</summary>
internal sealed class InputSpace
{
    /// <summary>One, in the Q8 of inputs and components.</summary>
    public const int One = 256;

    // What some inputs count for in the projection. Alpha is mostly zero, so that standardising it would let it crowd out the rest.
    private const double AmplitudeEmphasis = 1.5;
    private const double AlphaEmphasis = 0.6;
    private const double EndOfRowEmphasis = 0.5;

    private readonly ClassifierWeights _choice;
    private readonly int _channels;

    /// <param name="choice">Weights that are trained give each epoch their LS-SVM's score as well.</param>
    public InputSpace(ClassifierWeights choice, int channels)
    {
        (_choice, _channels) = (choice, channels);
        Width = choice.PooledCount(channels);
        Amplitudes = [.. Enumerable.Range(0, 2 * Width).Where(input => PlaceOf(input % Width) == 0)];
    }

    /// <summary>How many inputs an epoch gives. Their context follows them, and then the LS-SVM's score.</summary>
    public int Width { get; }

    /// <summary>The inputs that rise by one when the signal doubles. The others are ratios.</summary>
    public int[] Amplitudes { get; }

    private int MeanSettling => (2 * _choice.RowLength) - 2;

    public static InputSpace For(Recipe recipe, Tuning tuning)
    {
        var settings = recipe.Settings;
        static int[] PaperFeatures(bool isUsed, int first, int[] chosen) => isUsed ? Array.ConvertAll(chosen, n => first + n) : [];
        var choice = new ClassifierWeights
        {
            Features =
            [
                .. tuning.Features,
                .. PaperFeatures(settings.UsesWavelet, Feature.Wavelet, tuning.DenoisedFeatures),
                .. PaperFeatures(settings.UsesMorphology, Feature.Morphology, tuning.SpikyFeatures),
            ],
            LocalFeatures = recipe.Derivations.Length > 1 ? tuning.LocalFeatures : 0,
            Neighbours = NeighboursIn(recipe.Derivations),
        };
        return new(choice, recipe.Derivations.Length);
    }

    /// <summary>Weights that choose these inputs, and hold nothing else yet.</summary>
    public ClassifierWeights NewWeights() =>
        new() { Features = _choice.Features, LocalFeatures = _choice.LocalFeatures, Neighbours = _choice.Neighbours };

    /// <summary>Each epoch's inputs as a device forms them that was switched on at the first; null where it would not judge.</summary>
    public IEnumerable<short[]?> InputsOf(IEnumerable<LabelledEpoch> epochs)
    {
        var classifier = new Classifier(_choice, _channels);
        var pool = classifier.Pool;
        Func<int[][], ChannelQuality[], bool> step = _choice.Alphas.Length > 0 ? classifier.Step : pool.Step;
        foreach (var epoch in epochs)
        {
            if (!epoch.CanJudge)
            {
                yield return null;
                continue;
            }

            while (!step(epoch.Features, epoch.Qualities))
            {
            }

            // The device stops learning during an alarm. Before the baseline has settled, stopping would itself give the label away.
            if (epoch.IsSeizure && pool.Inputs[MeanSettling] == Baseline.SettlingBlocks * One)
            {
                pool.Baseline?.DropRecent();
            }

            // The classifier leaves the LS-SVM's score there itself only for a forest.
            short[] inputs = new short[pool.Inputs.Length];
            TensorPrimitives.ConvertSaturating<int, short>(pool.Inputs, inputs);
            inputs[^1] = _choice.Forest is null ? short.CreateSaturating(classifier.Score >> Forest.ScoreShift) : inputs[^1];
            yield return inputs;
        }
    }

    public static int LsSvmScore(short[] inputs) => inputs[^1] << Forest.ScoreShift;

    /// <summary>What a standardised input counts for in the projection.</summary>
    public double Emphasis(int input, Tuning tuning)
    {
        int place = PlaceOf(input), features = _choice.Features.Length;
        if (place >= 2 * features)
        {
            return EndOfRowEmphasis;
        }

        double emphasis = place >= features ? tuning.RelativeEmphasis : 1;
        return place % features == 0 ? emphasis * AmplitudeEmphasis
            : _choice.Features[place % features] == Feature.Alpha ? emphasis * AlphaEmphasis
            : emphasis;
    }

    /// <summary>For each derivation, the first that continues its chain, as T7-P7 does F7-T7.</summary>
    public static int[] NeighboursIn(string[] derivations)
    {
        string[][] pairs = Array.ConvertAll(derivations, name => name.Split('-'));
        static bool Continues(string[] first, string[] next) =>
            first.Length == 2 && next.Length == 2 && ElectrodeName.Same(first[1], next[0]);
        return [.. pairs.Select((pair, channel) =>
            Array.FindIndex(pairs, other => Continues(pair, other) || Continues(other, pair)) is >= 0 and int found ? found : channel)];
    }

    /// <summary>Where an input stood in its channel's row.</summary>
    private int PlaceOf(int input)
    {
        int row = _choice.RowLength;
        return input < 2 * row ? input % row : (input - (2 * row)) % _choice.LocalFeatures;
    }
}
