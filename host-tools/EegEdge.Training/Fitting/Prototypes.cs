using System.Numerics.Tensors;

namespace EegEdge.Training.Fitting;

/// <summary>Places a fixed-size LS-SVM's prototypes.</summary>
internal static class Prototypes
{
    private const int PointsClustered = 1200;
    private const int Rounds = 6;

    /// <summary>The centres of k-means over an even draw by weight. Nothing is random, so a fit repeats.</summary>
    public static double[][] Cluster(double[][] points, double[] weights, int count)
    {
        double[][] drawn = [.. Draw(points, weights, PointsClustered)], centres = [.. Draw(points, weights, count)];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var cluster in drawn.ToLookup(point => Nearest(centres, point)))
            {
                centres[cluster.Key] = [.. Enumerable.Range(0, points[0].Length).Select(axis => cluster.Average(point => point[axis]))];
            }
        }

        return centres;
    }

    /// <summary>The unit vectors, which span every linear machine.</summary>
    public static double[][] Axes(int count) =>
        [.. Enumerable.Range(0, count).Select(axis => Enumerable.Range(0, count).Select(i => i == axis ? 1.0 : 0).ToArray())];

    private static IEnumerable<double[]> Draw(double[][] points, double[] weights, int count)
    {
        // An irrational start keeps the draws off the edges between equal weights, where rounding would decide.
        double spacing = weights.Sum() / count, due = spacing / Math.E;
        for (int i = 0; i < points.Length; i++)
        {
            for (due -= weights[i]; due < 0; due += spacing)
            {
                yield return points[i];
            }
        }
    }

    private static int Nearest(double[][] centres, double[] point)
    {
        Span<double> distances = stackalloc double[centres.Length];
        for (int i = 0; i < centres.Length; i++)
        {
            distances[i] = TensorPrimitives.Distance<double>(centres[i], point);
        }

        return TensorPrimitives.IndexOfMin<double>(distances);
    }
}
