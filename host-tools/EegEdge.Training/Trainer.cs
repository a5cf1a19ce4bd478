using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Training;

/// <summary>Takes a dataset's clips to a model. Validation trains its folds through the same steps.</summary>
/// <param name="sensitivity">In the steps of <see cref="Sensitivity"/>.</param>
public sealed class Trainer(Dataset dataset, Recipe recipe, double sensitivity, Job job)
{
    /// <summary>Fewer seizures teach only their own kind, so a personal model then starts from the built-in one.</summary>
    public const int FewestSeizuresToStartAfresh = 5;

    private const int FewestEpochs = 2;

    /// <summary>With one copy of each clip, the model depends much on which clip drew which artefact.</summary>
    private const int DisturbedCopiesPerClip = 2;

    /// <summary>Only about so many copies are made, which bounds the memory that they take.</summary>
    private const int MostDisturbedCopies = 1200;

    private const int SyntheticSeizuresToKeep = 24;

    private readonly ModelFitter _general = new(recipe, Tuning.General);

    /// <summary>Why no model can be fitted to these excerpts, or null if one can.</summary>
    internal static string? FindLack(IEnumerable<Excerpt> excerpts)
    {
        return Lack(isSeizure: true, "seizure") ?? Lack(isSeizure: false, "background");

        string? Lack(bool isSeizure, string name)
        {
            var epochs = excerpts.Where(excerpt => !excerpt.IsDisturbed).SelectMany(excerpt => excerpt.Epochs)
                .Where(epoch => epoch.IsSeizure == isSeizure);
            if (!epochs.Any())
            {
                return $"no {name} to learn from";
            }

            bool hasEnough = epochs.Where(epoch => epoch.CanJudge).Skip(FewestEpochs - 1).Any();
            return hasEnough ? null : $"under {FewestEpochs * Timing.EpochSeconds} s of {name} with a usable signal";
        }
    }

    /// <param name="subject">Null for everyone. A dataset of one subject gives a personal model either way.</param>
    public Model Train(string? subject)
    {
        var clips = dataset.ClipsOf(subject);
        var excerpts = Sample(clips);
        if (FindLack(excerpts) is { } lack)
        {
            string whose = subject is null ? "" : $" for {Quote(subject)}";
            throw new InvalidDataException($"{dataset.Name} gives {lack}{whose}; add such a clip, with a label or annotations.");
        }

        bool isPersonal = clips.All(clip => clip.Subject == clips[0].Subject);
        var otherPeople = isPersonal ? Sample([.. dataset.Clips.Except(clips)]) : [];
        int epochs = excerpts.Where(excerpt => !excerpt.IsDisturbed).Sum(excerpt => excerpt.Epochs.Length);
        job.Report($"Fitting a {(isPersonal ? "personal" : "general")} model to {Count(epochs, "epoch")}");
        return (isPersonal ? PersonalFitter(otherPeople)(excerpts) : FitGeneral(Prepare(excerpts))).Model;
    }

    /// <summary>Whether <see cref="Sample"/> would keep every epoch of these clips.</summary>
    public bool KeepsWhole(IReadOnlyList<Clip> clips) => SamplerOf(clips).KeepsAll;

    /// <param name="disturb">Adds copies with synthetic artefacts.</param>
    internal Excerpt[] Sample(IReadOnlyList<Clip> clips, bool disturb = true)
    {
        var sampler = SamplerOf(clips);
        int stride = 1 + (clips.Count * DisturbedCopiesPerClip / MostDisturbedCopies);
        return clips.Count == 0 ? [] : [.. job.Map($"Measuring {Clip.Describe(clips)}", clips, ExcerptsOf).SelectMany(ofClip => ofClip)];

        List<Excerpt> ExcerptsOf(Clip clip)
        {
            var excerpts = sampler.Sample(clip, dataset.Measure(clip, recipe.Settings, gain: 1, job.Cancellation));
            var copies = Enumerable.Range(0, disturb ? DisturbedCopiesPerClip : 0).Where(copy => (clip.Seed + copy) % stride == 0);
            excerpts.AddRange(copies.Select(copy => DisturbedCopy(clip, copy)));
            return excerpts;
        }
    }

    /// <summary>The clips, and some of their background again with a synthetic seizure, which adapting should not lose.</summary>
    internal Excerpt[] SampleToAdapt(IReadOnlyList<Clip> clips)
    {
        Clip[] quiet = [.. clips.Where(clip => clip.Seizures.Length == 0)];
        Excerpt WithSeizure(int copy) => DisturbedCopy(quiet[copy * quiet.Length / SyntheticSeizuresToKeep], copy, isSeizure: true);
        int copies = quiet.Length > 0 ? SyntheticSeizuresToKeep : 0;
        return [.. Sample(clips, disturb: false), .. Enumerable.Range(0, copies).Select(WithSeizure)];
    }

    internal PreparedExcerpts Prepare(IReadOnlyList<Excerpt> excerpts) => _general.Prepare(excerpts);

    internal FittedModel FitGeneral(PreparedExcerpts people) => Finish(_general.Fit(people, borrowed: []));

    /// <summary>Gives the way to fit one person's models. What they borrow from other people is prepared only once.</summary>
    internal Func<IReadOnlyList<Excerpt>, FittedModel> PersonalFitter(IReadOnlyList<Excerpt> otherPeople)
    {
        var fitter = new ModelFitter(recipe, Tuning.Personal);
        var borrowed = new Lazy<Sample[]>(() => fitter.Borrow(otherPeople));
        var builtIn = ModelFile.Load(null);
        bool canAdapt = recipe.Matches(Recipe.Of(builtIn));
        return own => Finish(canAdapt && SeizuresIn(own.Concat(otherPeople)) < FewestSeizuresToStartAfresh
            ? new(new ModelAdapter(builtIn, own).Adapt(_ => true), Twin: null)
            : fitter.Fit(fitter.Prepare(own), borrowed.Value));
    }

    private static int SeizuresIn(IEnumerable<Excerpt> excerpts) =>
        excerpts.DistinctBy(excerpt => excerpt.Clip.File).Sum(excerpt => excerpt.Clip.Seizures.Length);

    /// <summary>Goes through the file's bytes, so that the model judged is the one a device would load.</summary>
    private FittedModel Finish(FittedModel fitted) =>
        fitted with { Model = Model.Load(Sensitivity.Shift(fitted.Model, sensitivity).ToBytes()) };

    private Excerpt DisturbedCopy(Clip clip, int copy, bool isSeizure = false) =>
        dataset.MeasureDisturbed(clip, recipe.Settings, new(clip, copy, InputSpace.NeighboursIn(recipe.Derivations), isSeizure));

    private ExcerptSampler SamplerOf(IReadOnlyList<Clip> clips) => new(clips, ExcerptSampler.ChannelSeconds / recipe.Derivations.Length);
}
