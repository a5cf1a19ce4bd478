using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.Training.Fitting;

namespace EegEdge.Training;

/// <summary>An untrained model of the size that <c>train</c> would give, for finding what it would cost to run.</summary>
internal static class StandInModel
{
    /// <param name="trained">Lends the parts whose size does not depend on the recipe.</param>
    public static Model For(Recipe recipe, Model trained)
    {
        var space = new InputSpace(recipe, Tuning.General);
        var lent = trained.Weights;
        var weights = new ClassifierWeights
        {
            Features = space.Features,
            LocalFeatures = space.LocalFeatures,
            Projection = new int[lent.Offsets.Length * space.Width],
            Offsets = new int[lent.Offsets.Length],
            Kernel = lent.Kernel,
            Prototypes = lent.Prototypes,
            Alphas = lent.Alphas,
            Bias = lent.Bias,
        };
        return new(recipe.Derivations, recipe.Settings, trained.CodeScales, weights, trained.Alarm);
    }
}
