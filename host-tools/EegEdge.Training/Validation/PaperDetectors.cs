using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Training.Scoring;

namespace EegEdge.Training.Validation;

/// <summary>The papers' detectors, for comparison. Each judges just the epochs that the device judged.</summary>
internal static class PaperDetectors
{
    /// <summary>The code converter alone: the word of equal letters that is nearest to the epoch's mean fitness.</summary>
    public static IEnumerable<Epoch> CodeConverterAlone(IEnumerable<Epoch> epochs) => AlarmOnSecondHigh(epochs, epoch =>
    {
        double fitness = epoch.Codes.SelectMany(word => word)
            .Where(letter => letter != CodeConverter.NoLetter)
            .Average(letter => 1 << FigureText.CodeLetters.IndexOf(letter));

        // The letters weigh 1, 2, 4, 8 and 16, so the midpoints are 1.5 times a power of two.
        int edgesPassed = Enumerable.Range(0, CodeConverter.EdgesPerFeature).Count(edge => fitness >= 1.5 * (1 << edge));
        return (RiskLevel.Normal + edgesPassed, (int)Math.Round(1000 * fitness));
    });

    public static IEnumerable<Epoch> SvdLevel(IEnumerable<Epoch> epochs) =>
        AlarmOnSecondHigh(epochs, epoch => (epoch.SvdLevel, (int)epoch.SvdLevel));

    private static IEnumerable<Epoch> AlarmOnSecondHigh(IEnumerable<Epoch> epochs, Func<Epoch, (RiskLevel Level, int Score)> judge)
    {
        double highUntil = double.NegativeInfinity;
        foreach (var epoch in epochs)
        {
            var (level, score) = epoch.Level == RiskLevel.Unknown ? (RiskLevel.Unknown, 0) : judge(epoch);
            bool isHigh = level >= RiskLevel.High, followsHigh = epoch.Start - highUntil < Intervals.Tolerance;
            yield return epoch with { Level = level, Thousandths = score, IsAlarm = isHigh && followsHigh };
            highUntil = isHigh ? epoch.End : highUntil;
        }
    }
}
