using System.Numerics.Tensors;
using EegEdge.Training.Learning;

namespace EegEdge.Studies.Classifiers;

internal sealed class NearestNeighbours(double[][] samples, bool[] labels, int k)
{
    /// <summary>The mean vote, from -1 to 1, of the k samples nearest in Euclidean distance.</summary>
    public double Score(double[] sample) =>
        Enumerable.Range(0, samples.Length)
            .OrderBy(index => TensorPrimitives.Distance<double>(samples[index], sample))
            .Take(k)
            .Average(index => LsSvm.Target(labels[index]));
}
