using System.Text.Json;

namespace EegEdge.Studies.Tests.Vectors;

/// <summary>The vectors that generate.py wrote.</summary>
internal static class Reference
{
    public const double Rate = 128;

    private static readonly Dictionary<string, double[]> Vectors = JsonSerializer.Deserialize<Dictionary<string, double[]>>(
        File.ReadAllText(Repository.PathOf("tests/EegEdge.Studies.Tests/Vectors/reference.json")));

    public static double[] Signal => [.. Vectors["signal"]];

    public static void AssertMatches(string name, IEnumerable<double> actual, double limit = 1e-9) =>
        AssertClose(Vectors[name], actual, limit);

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double limit = 1e-9) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= limit);
}
