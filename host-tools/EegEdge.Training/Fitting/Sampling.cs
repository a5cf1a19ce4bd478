using System.Numerics.Tensors;

namespace EegEdge.Training.Fitting;

/// <param name="Passage">Where the epoch comes from; null for one that stands alone.</param>
internal sealed record Sample(short[] Inputs, bool IsSeizure, double Weight, Passage? Passage = null);

/// <summary>Decides what each epoch weighs, so that no person, long seizure or easy kind of background rules the fit.</summary>
internal static class Sampling
{
    /// <summary>The golden ratio's fraction spreads its multiples evenly from 0 to 1, with nothing random.</summary>
    public const double EvenStride = 0.6180339887498949;

    private enum Part
    {
        Seizures,
        SyntheticSeizures,
        PatientsBackground,
        SeizureFreePeople,
    }

    /// <summary>Every judged epoch, with weights that sum to <paramref name="total"/>.</summary>
    public static IEnumerable<Sample> Weigh(IReadOnlyList<Passage> passages, double total, Tuning tuning)
    {
        foreach (var (passage, share) in passages.Zip(Shares(passages, tuning)))
        {
            double[] weights = [.. passage.Judged.Select((_, i) => passage.IsSeizure ? 1 / (i + tuning.OnsetEpochs) : 1)];
            double scale = share * total / weights.Sum();
            for (int i = 0; i < weights.Length; i++)
            {
                yield return new(passage.Judged[i], passage.IsSeizure, weights[i] * scale, passage);
            }
        }
    }

    /// <summary>About so many samples at most. Light ones are thinned evenly, and those kept carry the others' weight.</summary>
    public static List<Sample> Thin(IReadOnlyList<Sample> samples, int count)
    {
        List<Sample> kept = [];
        double lightest = samples.Count <= count ? 0 : samples.Sum(sample => sample.Weight) / count, due = lightest / Math.E;
        foreach (var sample in samples)
        {
            if (sample.Weight >= lightest)
            {
                kept.Add(sample);
            }
            else if ((due -= sample.Weight) < 0)
            {
                kept.Add(sample with { Weight = lightest });
                due += lightest;
            }
        }

        return kept;
    }

    /// <summary>The samples as other amplifiers and scalps would give them, each at a gain of its own.</summary>
    public static Sample[] AtOtherGains(IEnumerable<Sample> samples, InputSpace space, Tuning tuning) => [.. samples.Select((sample, n) =>
    {
        short[] inputs = [.. sample.Inputs];
        double doublings = ((2 * (n * EvenStride % 1)) - 1) * tuning.GainDoublings;
        foreach (int input in space.Amplitudes)
        {
            inputs[input] += (short)(doublings * InputSpace.One);
        }

        return sample with { Inputs = inputs };
    })];

    /// <summary>
    /// Each passage's weight, out of one. Patients weigh the same in each class, and the kinds of the seizure-free people share
    /// another part. Within such a group, a passage weighs as the root of its length.
    /// </summary>
    private static double[] Shares(IReadOnlyList<Passage> passages, Tuning tuning)
    {
        var patients = Passage.Patients(passages);
        double[] weights = [.. passages.Select(passage => Math.Sqrt(passage.Judged.Length) * WeightOf(passage.Role, tuning))];
        var parts = passages.Index().ToLookup(pair => PartOf(pair.Item, patients));
        foreach (var part in parts)
        {
            double weight = part.Key switch
            {
                Part.SyntheticSeizures => tuning.SyntheticSeizureWeight,
                Part.SeizureFreePeople when parts.Contains(Part.PatientsBackground) => tuning.SeizureFreeWeight,
                _ => 1,
            };
            bool isOfPatients = part.Key is Part.Seizures or Part.PatientsBackground;
            var groups = part.ToLookup(pair => isOfPatients ? pair.Item.Clip.Subject : pair.Item.Clip.Kind, pair => pair.Index);
            foreach (var group in groups)
            {
                double scale = weight / groups.Count / group.Sum(i => weights[i]);
                group.ToList().ForEach(i => weights[i] *= scale);
            }
        }

        TensorPrimitives.Divide(weights, weights.Sum(), weights);
        return weights;
    }

    private static Part PartOf(Passage passage, HashSet<string> patients) => passage switch
    {
        { IsSyntheticSeizure: true } => Part.SyntheticSeizures,
        { IsSeizure: true } => Part.Seizures,
        _ => patients.Contains(passage.Clip.Subject) ? Part.PatientsBackground : Part.SeizureFreePeople,
    };

    private static double WeightOf(PassageRole role, Tuning tuning) => role switch
    {
        PassageRole.ColdStart => tuning.ColdStartWeight,
        PassageRole.Disturbed => tuning.DisturbedWeight,
        _ => 1,
    };
}
