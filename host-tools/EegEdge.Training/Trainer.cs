using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Training;

/// <summary>Takes a dataset's clips to a model. Validation trains its folds through the same steps.</summary>
/// <param name="sensitivity">In the steps of <see cref="Sensitivity"/>.</param>
internal sealed class Trainer(Dataset dataset, Recipe recipe, double sensitivity, Job job)
{
    private const int FewestEpochs = 2;

    /// <summary>Why no model can be fitted to these excerpts, or null if one can.</summary>
    public static string? FindLack(IReadOnlyList<Excerpt> excerpts)
    {
        return Lack(isSeizure: true, "seizure") ?? Lack(isSeizure: false, "background");

        string? Lack(bool isSeizure, string name)
        {
            var epochs = excerpts.Where(excerpt => excerpt.IsSeizure == isSeizure).SelectMany(excerpt => excerpt.Epochs);
            return !epochs.Any() ? $"no {name} to learn from"
                : epochs.Count(CanJudge) < FewestEpochs ? $"under {FewestEpochs * Timing.EpochSeconds} s of {name} with a usable signal"
                : null;
        }

        static bool CanJudge(LabelledEpoch epoch) =>
            EpochJudge.CanJudge(epoch.Qualities.Count(quality => quality == ChannelQuality.Good), epoch.Qualities.Length);
    }

    /// <param name="subject">Null for everyone. A dataset of one subject gives a personal model either way.</param>
    public (Model Model, IReadOnlyList<Clip> Clips) Train(string? subject)
    {
        Clip[] clips = [.. dataset.Clips.Where(clip => subject is null || clip.Subject == subject)];
        var excerpts = Sample(clips);
        if (FindLack(excerpts) is { } lack)
        {
            string whose = subject is null ? "" : $" for {Quote(subject)}";
            throw new InvalidDataException($"{dataset.Name} gives {lack}{whose}; add such a clip, with a label or annotations.");
        }

        bool isPersonal = clips.All(clip => clip.Subject == clips[0].Subject);
        var otherPeople = isPersonal ? Sample([.. dataset.Clips.Except(clips)]) : null;
        int epochs = excerpts.Sum(excerpt => excerpt.Epochs.Length);
        job.Report($"Fitting a {(isPersonal ? "personal" : "general")} model to {Count(epochs, "epoch")}");
        return (Fit(excerpts, otherPeople).Model, clips);
    }

    /// <summary>Whether <see cref="Sample"/> would keep every epoch of these clips.</summary>
    public bool KeepsWhole(IReadOnlyList<Clip> clips) => SamplerOf(clips).KeepsAll;

    public Excerpt[] Sample(IReadOnlyList<Clip> clips)
    {
        var sampler = SamplerOf(clips);
        return clips.Count == 0 ? [] : [.. job.Map($"Measuring {Clip.Describe(clips)}", clips, ExcerptsOf).SelectMany(ofClip => ofClip)];

        List<Excerpt> ExcerptsOf(Clip clip) => sampler.Sample(clip, dataset.Measure(clip, recipe.Settings, gain: 1, job.Cancellation));
    }

    /// <param name="otherPeople">Given, though perhaps empty, for a personal model.</param>
    public FittedModel Fit(IReadOnlyList<Excerpt> excerpts, IReadOnlyList<Excerpt>? otherPeople)
    {
        var fitted = ModelFitter.Fit(recipe, excerpts, otherPeople);

        // Through the file's bytes, so that the model judged is the one a device would load.
        return fitted with { Model = Model.Load(Sensitivity.Shift(fitted.Model, sensitivity).ToBytes()) };
    }

    private ExcerptSampler SamplerOf(IReadOnlyList<Clip> clips) => new(clips, ExcerptSampler.ChannelSeconds / recipe.Derivations.Length);
}
