using EegEdge.Training.Fitting;

namespace EegEdge.Training.Validation;

/// <summary>How far the integer classifier strays from its floating-point twin, on the same features.</summary>
/// <param name="ShareOfLevelsChanged">Of the epochs judged.</param>
public sealed record QuantisingCost(double MeanScoreError, double LargestScoreError, double ShareOfLevelsChanged)
{
    /// <summary>Null if no epoch was judged.</summary>
    internal static QuantisingCost? Of(IEnumerable<DetectorTrack> device, IEnumerable<DetectorTrack> twin)
    {
        var pairs = device.SelectMany(track => track.Verdicts).Zip(twin.SelectMany(track => track.Verdicts));
        var errors = pairs.Select(pair => Math.Abs(pair.First.Score - pair.Second.Score) / (double)Scorer.One);
        return pairs.Any()
            ? new(errors.Average(), errors.Max(), pairs.Average(pair => pair.First.Level == pair.Second.Level ? 0 : 1))
            : null;
    }
}
