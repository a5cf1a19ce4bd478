using System.Text.Json;

namespace EegEdge.Core.Tests;

/// <summary>The vectors that generate.py made with SciPy and PyWavelets.</summary>
internal static class Reference
{
    private static readonly Dictionary<string, double[]> Vectors = JsonSerializer.Deserialize<Dictionary<string, double[]>>(
        File.ReadAllText(Repository.PathOf("tests/EegEdge.Core.Tests/Vectors/kernels.json")));

    public static double[] Get(string name) => Vectors[name.ToLowerInvariant()];

    public static int[] Integers(string name) => [.. Get(name).Select(value => (int)value)];

    public static void AssertWithin(double limit, string name, IEnumerable<int> actual)
    {
        double[] expected = Get(name);
        int[] values = [.. actual.Take(expected.Length)];
        Assert.Equal(expected.Length, values.Length);
        Assert.InRange(expected.Zip(values, (e, a) => Math.Abs(e - a)).Max(), 0, limit);
    }
}
