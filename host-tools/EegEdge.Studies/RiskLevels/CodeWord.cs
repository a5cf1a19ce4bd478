using System.Numerics.Tensors;
using EegEdge.Core;
using EegEdge.Core.Features;

namespace EegEdge.Studies.RiskLevels;

/// <summary>Seven letters, each a rank from 0 (U) to 4 (Z), held as the digits of a number in base five.</summary>
internal readonly record struct CodeWord(int Digits)
{
    public const int Ranks = 5;

    private const double FitnessDivisor = 186;

    /// <summary>Between the fitness of UUUUUUU and that of WWWWWWW. Each later one is twice the last.</summary>
    private const double FirstMidpoint = 1.5 * WaveFeature.Count / FitnessDivisor;

    /// <summary>The sum of 1, 2, 4, 8 or 16 for each letter, over 186.</summary>
    public double Fitness
    {
        get
        {
            int sum = 0;
            for (int letter = 0, rest = Digits; letter < WaveFeature.Count; letter++, rest /= Ranks)
            {
                sum += 1 << (rest % Ranks);
            }

            return sum / FitnessDivisor;
        }
    }

    /// <summary>Where a feature's letter of this rank begins in the paper's Table 1, which the device shares.</summary>
    public static double LowerEdge(int feature, int rank) => CodeConverter.LowerEdge(feature, rank) / 1000.0;

    /// <summary>The code converter. Each feature over its scale is the paper's normalised value.</summary>
    public static CodeWord Of(ReadOnlySpan<float> features, double[] scales)
    {
        int digits = 0;
        for (int feature = 0; feature < WaveFeature.Count; feature++)
        {
            int rank = 0;
            while (rank < Ranks - 1 && features[feature] >= LowerEdge(feature, rank + 1) * scales[feature])
            {
                rank++;
            }

            digits = (digits * Ranks) + rank;
        }

        return new CodeWord(digits);
    }

    public static CodeWord Uniform(RiskLevel level) =>
        new(Enumerable.Repeat(level - RiskLevel.Normal, WaveFeature.Count).Aggregate((digits, rank) => (digits * Ranks) + rank));

    /// <summary>The level of the nearest word of seven equal letters. Halfway, rounding aside, goes to the higher.</summary>
    public static RiskLevel LevelOf(double fitness)
    {
        var level = RiskLevel.Normal;
        for (double midpoint = FirstMidpoint; level < RiskLevel.VeryHigh && fitness > midpoint - 1e-12; midpoint *= 2)
        {
            level++;
        }

        return level;
    }

    /// <summary>How often each rank occurs, as a vector of unit length.</summary>
    public double[] Direction()
    {
        double[] counts = new double[Ranks];
        for (int letter = 0, rest = Digits; letter < WaveFeature.Count; letter++, rest /= Ranks)
        {
            counts[rest % Ranks]++;
        }

        TensorPrimitives.Divide(counts, TensorPrimitives.Norm<double>(counts), counts);
        return counts;
    }
}
