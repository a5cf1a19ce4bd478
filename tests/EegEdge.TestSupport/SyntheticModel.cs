using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;
using EegEdge.Core.Models;

namespace EegEdge.TestSupport;

/// <summary>An untrained model, whose score follows amplitude: a 9 Hz tone is Normal at 10 µV and VeryHigh at 300 µV.</summary>
public static class SyntheticModel
{
    public static readonly string[] Temporal = ["F7-T7", "T7-P7", "F8-T8", "T8-P8"];

    public static Model Create(string[]? derivations = null, FrontEnd frontEnd = FrontEnd.Wavelet) =>
        Create(derivations ?? Temporal, new FrontEndSettings(frontEnd));

    internal static Model Create(string[] derivations, FrontEndSettings settings)
    {
        var weights = new ClassifierWeights
        {
            Features = [Feature.D4, Feature.Rhythm],

            // Only the mean of D4 over the channels counts.
            Projection = [0, 0, 4096, 0],
            Offsets = [-11 * 256],
            Kernel = ClassifierKernel.Linear,
            Prototypes = [256],
            Alphas = [1000],
        };
        int[] scales = [.. new[] { 500, 1000, 2, 2, 1, 50, 1000 }.Select(scale => scale * CodeConverter.ScaleOne)];
        return new(derivations, settings, scales, weights, new AlarmSettings(1, [-2000, -1000, 0, 500], 2));
    }
}
