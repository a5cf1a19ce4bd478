using System.Numerics.Tensors;

namespace EegEdge.Training.Fitting;

internal sealed record Sample(double[] Inputs, bool IsSeizure, double Weight);

/// <summary>Decides what each epoch weighs, so that no person, long seizure or easy kind of background rules the fit.</summary>
internal static class Sampling
{
    /// <summary>Epochs lighter than this are thinned, and those kept carry their weight. It bounds the time of a fit.</summary>
    private const double LightestSample = 1.0 / 6000;

    /// <summary>
    /// Each stretch's weight, out of one. Patients weigh the same in each class, and the kinds of the seizure-free people share a
    /// smaller part. Within such a group, a stretch weighs as the root of its length.
    /// </summary>
    public static double[] Weights(IReadOnlyList<Stretch> stretches, Tuning tuning)
    {
        var patients = Stretch.Patients(stretches);
        var groups = Enumerable.Range(0, stretches.Count)
            .GroupBy(i => (stretches[i].IsSeizure, IsPatient: patients.Contains(stretches[i].Clip.Subject)))
            .Select(part => (part.Key.IsPatient, Groups: part.ToLookup(i => part.Key.IsPatient ? stretches[i].Clip.Subject : stretches[i].Clip.Kind)))
            .ToArray();
        double seizureFree = groups.Count(part => part.IsPatient) == 2 ? tuning.SeizureFreeWeight : 1;
        double[] weights = [.. stretches.Select(stretch => Math.Sqrt(stretch.Judged.Length))];
        foreach (var (isPatient, part) in groups)
        {
            foreach (var group in part)
            {
                double scale = (isPatient ? 1 : seizureFree) / part.Count / group.Sum(i => weights[i]);
                group.ToList().ForEach(i => weights[i] *= scale);
            }
        }

        TensorPrimitives.Divide(weights, weights.Sum(), weights);
        return weights;
    }

    /// <summary>Samples whose weights sum to <paramref name="total"/>, each also at half and double gain.</summary>
    public static List<Sample> Draw(IReadOnlyList<Stretch> stretches, double total, InputSpace space, Tuning tuning)
    {
        List<Sample> samples = [];
        foreach (var (stretch, share) in stretches.Zip(Weights(stretches, tuning)))
        {
            int count = (int)Math.Clamp(share * total / LightestSample, 1, stretch.Judged.Length);
            double weight = share * total / count / (1 + (2 * tuning.OtherGainWeight));
            for (int i = 0; i < count; i++)
            {
                double[] inputs = stretch.Judged[((2 * i) + 1) * stretch.Judged.Length / (2 * count)];
                samples.Add(new(inputs, stretch.IsSeizure, weight));
                samples.Add(new(Amplified(inputs, -1, space), stretch.IsSeizure, weight * tuning.OtherGainWeight));
                samples.Add(new(Amplified(inputs, 1, space), stretch.IsSeizure, weight * tuning.OtherGainWeight));
            }
        }

        return samples;
    }

    private static double[] Amplified(double[] inputs, int doublings, InputSpace space)
    {
        double[] result = new double[inputs.Length];
        TensorPrimitives.MultiplyAdd(space.Doubling, doublings, inputs, result);
        return result;
    }
}
