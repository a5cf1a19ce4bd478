namespace EegEdge.Training.Learning;

/// <summary>A 95% confidence interval.</summary>
internal readonly record struct ConfidenceInterval(double Low, double High)
{
    private const double Z = 1.959963984540054;

    /// <summary>Wilson's interval for a share, which stays honest near 0 and 1 and for few trials.</summary>
    public static ConfidenceInterval Wilson(int successes, int trials)
    {
        if (trials == 0)
        {
            return new ConfidenceInterval(0, 1);
        }

        double centre = successes + (Z * Z / 2);
        double spread = Z * Math.Sqrt(((double)successes * (trials - successes) / trials) + (Z * Z / 4));
        double scale = trials + (Z * Z);
        return new ConfidenceInterval(Math.Max(0, (centre - spread) / scale), Math.Min(1, (centre + spread) / scale));
    }
}
