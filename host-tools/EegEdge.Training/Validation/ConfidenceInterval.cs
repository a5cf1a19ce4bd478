using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;

namespace EegEdge.Training.Validation;

/// <summary>A two-sided 95% interval.</summary>
internal sealed record ConfidenceInterval(double Low, double High)
{
    private const double Tail = 0.025;
    private const int Resamples = 2000;

    /// <summary>Wilson's interval for a share, which stays sound at none and at all. Null without trials.</summary>
    public static ConfidenceInterval? OfShare(int successes, int trials)
    {
        if (trials == 0)
        {
            return null;
        }

        double z = Normal.InvCDF(0, 1, 1 - Tail);
        double centre = successes + (z * z / 2);
        double reach = z * Math.Sqrt(((double)successes * (trials - successes) / trials) + (z * z / 4));
        double total = trials + (z * z);
        return new(successes == 0 ? 0 : (centre - reach) / total, successes == trials ? 1 : (centre + reach) / total);
    }

    /// <summary>Garwood's exact Poisson interval for events an hour. Null without hours.</summary>
    public static ConfidenceInterval? OfRate(int events, double hours) =>
        hours <= 0 ? null : new(events == 0 ? 0 : Gamma.InvCDF(events, 1, Tail) / hours, Gamma.InvCDF(events + 1, 1, 1 - Tail) / hours);

    /// <summary>A seeded percentile bootstrap. Null for fewer than two units, which show no spread.</summary>
    public static ConfidenceInterval? ByBootstrap<T>(IReadOnlyList<T> units, Func<IEnumerable<T>, double> statistic)
    {
        if (units.Count < 2)
        {
            return null;
        }

        var random = new MersenneTwister(seed: 1, threadSafe: false);
        double[] values = new double[Resamples];
        for (int i = 0; i < Resamples; i++)
        {
            values[i] = statistic([.. units.Select(_ => units[random.Next(units.Count)])]);
        }

        return new(values.Quantile(Tail), values.Quantile(1 - Tail));
    }
}
