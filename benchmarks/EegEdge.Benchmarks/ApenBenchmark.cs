using System.Runtime.InteropServices;
using EegEdge.Studies.Data;
using EegEdge.Studies.Features;

namespace EegEdge.Benchmarks;

/// <summary>
/// The db4 transform and the approximate entropy of its six bands, for every Bonn segment, against apen.py.
/// Each side makes one pass on one thread over samples already in memory, and ours pays for its own compilation.
/// </summary>
internal static class ApenBenchmark
{
    private const double TargetSpeedUp = 10;
    private const double AllowedDifference = 1e-9;

    public static int Run(string bonn)
    {
        var data = BonnData.Load(bonn, BonnData.AllSets, Console.Error.WriteLine);
        double[][] segments = [.. BonnData.AllSets.SelectMany(set => data[set])];

        var ours = Measure(segments);
        var theirs = MeasureNumPy(segments);

        double speedUp = theirs.CpuSeconds / ours.CpuSeconds;
        double difference = ours.Values.Zip(theirs.Values, (a, b) => Math.Abs(a - b)).Max();
        Console.WriteLine($"{segments.Length} segments, CPU time: EegEdge {ours.CpuSeconds:F2} s, NumPy {theirs.CpuSeconds:F2} s");
        Console.WriteLine($"{speedUp:F1} times as fast (target {TargetSpeedUp}); the results differ by at most {difference:0.0e0}");
        return speedUp >= TargetSpeedUp && difference <= AllowedDifference ? 0 : 1;
    }

    private static Result Measure(double[][] segments)
    {
        var started = Environment.CpuUsage.TotalTime;
        double[] values = [.. segments.SelectMany(new EntropyFeatures(m: 2, ToleranceBasis.Segment, segments).Of)];
        return new Result((Environment.CpuUsage.TotalTime - started).TotalSeconds, values);
    }

    private static Result MeasureNumPy(double[][] segments)
    {
        string samples = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(samples, MemoryMarshal.AsBytes<double>(segments.SelectMany(segment => segment).ToArray()));
            return Python.Run<Result>("apen.py", samples, $"{segments.Length}");
        }
        finally
        {
            File.Delete(samples);
        }
    }

    private sealed record Result(double CpuSeconds, double[] Values);
}
