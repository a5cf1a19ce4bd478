using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Tests;

internal static class WearerSignals
{
    /// <summary>The synthetic wearer's four temporal derivations, in microvolts.</summary>
    public static float[][] Of(WearerScript script, int seconds, int rate, int seed = 1)
    {
        var endless = SyntheticWearer.Microvolts(SyntheticModel.Temporal, "", script, rate, seed);
        double[][] samples = [.. endless.Take(seconds * rate).Select(row => row.ToArray())];
        return [.. SyntheticModel.Temporal.Select((_, channel) => Array.ConvertAll(samples, row => (float)row[channel]))];
    }
}
