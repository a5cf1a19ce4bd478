namespace EegEdge.Simulator;

internal static class GaussianRandom
{
    /// <summary>A draw with mean 0 and standard deviation 1, by the Box-Muller transform.</summary>
    public static double NextGaussian(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
}
