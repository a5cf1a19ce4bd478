using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace EegEdge.Training.Learning;

/// <summary>A 95% confidence interval.</summary>
public readonly record struct ConfidenceInterval(double Low, double High)
{
    private const double Z = 1.959963984540054;
    private const double Tail = 0.025;
    private const int Resamples = 2000;

    /// <summary>Wilson's interval for a share, which stays honest near 0 and 1 and for few trials.</summary>
    public static ConfidenceInterval Wilson(double successes, double trials)
    {
        if (trials == 0)
        {
            return new ConfidenceInterval(0, 1);
        }

        double centre = successes + (Z * Z / 2);
        double spread = Z * Math.Sqrt((successes * (trials - successes) / trials) + (Z * Z / 4));
        double scale = trials + (Z * Z);
        return new ConfidenceInterval(Math.Max(0, (centre - spread) / scale), Math.Min(1, (centre + spread) / scale));
    }

    /// <summary>Garwood's exact Poisson interval for events an hour. Null without hours.</summary>
    public static ConfidenceInterval? Poisson(int events, double hours) =>
        hours <= 0 ? null : new(events == 0 ? 0 : Gamma.InvCDF(events, 1, Tail) / hours, Gamma.InvCDF(events + 1, 1, 1 - Tail) / hours);

    /// <summary>A seeded percentile bootstrap. Null for fewer than two units, which show no spread.</summary>
    public static ConfidenceInterval? Bootstrap<T>(IReadOnlyList<T> units, Func<IEnumerable<T>, double> statistic)
    {
        if (units.Count < 2)
        {
            return null;
        }

        var random = new Random(1);
        double[] values = new double[Resamples];
        for (int i = 0; i < Resamples; i++)
        {
            values[i] = statistic([.. units.Select(_ => units[random.Next(units.Count)])]);
        }

        return new(values.Quantile(Tail), values.Quantile(1 - Tail));
    }
}
