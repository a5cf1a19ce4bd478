using EegEdge.Core;

namespace EegEdge.Training.Fitting;

/// <summary>A quantised model and its floating-point twin, which a model that was adapted from a file does not have.</summary>
internal sealed record FittedModel(Model Model, Scorer? Twin);
