using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;
using EegEdge.Core.Models;

namespace EegEdge.SelfTest.Bench;

/// <summary>Models made from the built-in one, so that no file has to follow the format's changes.</summary>
internal static class BenchModels
{
    /// <summary>The weights were not trained for another front end or kernel, but they exercise its arithmetic.</summary>
    public static Model BuiltInWith(FrontEnd frontEnd, ClassifierKernel kernel)
    {
        var model = Model.Load(BuiltInModel.Bytes());
        model.Weights.Kernel = kernel;
        return new Model(model.Derivations, new FrontEndSettings(frontEnd), model.CodeScales, model.Weights, model.Alarm);
    }

    /// <summary>Scores the amplitude near 10 Hz alone, so its alarm does not depend on how the built-in model is trained.</summary>
    public static Model Loudness()
    {
        var model = Model.Load(BuiltInModel.Bytes());
        var weights = new ClassifierWeights
        {
            Features = new[] { Feature.D4, Feature.Rhythm },
            Projection = new short[] { 0, 0, 4096, 0 },
            Offsets = new[] { -9 * 256 },
            Prototypes = new short[] { 256 },
            Alphas = new[] { 1000 },
        };
        var alarm = new AlarmSettings(1, new[] { -500, 0, 500, 1000 }, 2);
        return new Model(model.Derivations, new FrontEndSettings(FrontEnd.Wavelet), model.CodeScales, weights, alarm);
    }
}
