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
        double[] weights = [.. stretches.Select(stretch => Math.Sqrt(stretch.Judged.Length))];
        var parts = stretches.Index().ToLookup(pair => (pair.Item.IsSeizure, IsPatient: patients.Contains(pair.Item.Clip.Subject)));
        double seizureFree = parts.Contains((IsSeizure: false, IsPatient: true)) ? tuning.SeizureFreeWeight : 1;
        foreach (var part in parts)
        {
            var groups = part.ToLookup(pair => part.Key.IsPatient ? pair.Item.Clip.Subject : pair.Item.Clip.Kind, pair => pair.Index);
            foreach (var group in groups)
            {
                double scale = (part.Key.IsPatient ? 1 : seizureFree) / groups.Count / group.Sum(i => weights[i]);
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
