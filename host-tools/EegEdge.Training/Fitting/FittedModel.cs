using EegEdge.Core;

namespace EegEdge.Training.Fitting;

/// <summary>A quantised model and its floating-point twin.</summary>
/// <param name="ExactScore">The score of one epoch before the alarm rule, in thousandths, had nothing been rounded.</param>
internal sealed record FittedModel(Model Model, Func<int[][], ChannelQuality[], double> ExactScore);
