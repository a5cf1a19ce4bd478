using EegEdge.Core;
using EegEdge.Training.Fitting;

namespace EegEdge.Training;

/// <summary>An untrained model of the size that <c>train</c> would give, for finding what it would cost to run.</summary>
public static class StandInModel
{
    /// <param name="trained">Lends the parts whose size does not depend on the recipe.</param>
    public static Model For(Recipe recipe, Model trained)
    {
        var space = InputSpace.For(recipe, Tuning.General);
        var (weights, lent) = (space.NewWeights(), trained.Weights);
        weights.Projection = new short[lent.Offsets.Length * space.Width];
        weights.Offsets = lent.Offsets;
        weights.Kernel = lent.Kernel;
        weights.Prototypes = lent.Prototypes;
        weights.Alphas = lent.Alphas;
        weights.Forest = lent.Forest is { } forest ? new(forest.Depth, new byte[forest.Bytes.Length]) : null;
        return new(recipe.Derivations, recipe.Settings, trained.CodeScales, weights, trained.Alarm);
    }
}
