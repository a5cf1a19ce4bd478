using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Training.Validation;

/// <summary>Judges a dataset's clips with the device's own integer pipeline, each from a cold start.</summary>
internal sealed class Validator(Dataset dataset, Job job)
{
    private const int MostNamed = 5;

    private static readonly int[] TradeOffSteps = [.. Enumerable.Range(-Sensitivity.MostSteps, (2 * Sensitivity.MostSteps) + 1)];

    private readonly List<string> _warnings = [];

    /// <summary>Multiplies the signals judged, but never those trained on.</summary>
    public double Gain { get; init; } = 1;

    public double SensitivitySteps { get; init; }

    /// <summary>The subjects to judge; empty for all. The others still serve for training.</summary>
    public IReadOnlyCollection<string> Subjects { get; init; } = [];

    public ValidationResult Validate(Model model, string modelName)
    {
        var shifted = Sensitivity.Shift(model, SensitivitySteps);
        return Judge([.. dataset.Clips.Where(IsWanted).Select(clip => new Trial(clip, shifted, null))], null, modelName);
    }

    /// <summary>Every model is fitted, thresholds included, without the clips that it then judges.</summary>
    public ValidationResult CrossValidate(Recipe recipe, Split split)
    {
        var trainer = new Trainer(dataset, recipe, SensitivitySteps, job);
        var folds = (split == Split.Subject ? FoldsBySubject(trainer) : FoldsByEpisode(trainer)).Where(CanTrain).ToArray();
        if (folds.Length == 0)
        {
            throw new InvalidDataException($"{dataset.Name} leaves nothing to validate. {_warnings[0]}");
        }

        var models = job.Map($"Fitting {Count(folds.Length, "model")}", folds, fold => trainer.Fit(fold.Training, fold.OtherPeople));
        var trials = folds.SelectMany((fold, i) => fold.Test.Select(clip => new Trial(clip, models[i].Model, models[i])));
        return Judge([.. trials], Display.Name(split), null);
    }

    private bool IsWanted(Clip clip) => Subjects.Count == 0 || Subjects.Contains(clip.Subject);

    private IEnumerable<HeldOut> FoldsBySubject(Trainer trainer)
    {
        if (!Splits.CanHoldOut(dataset.Clips, clip => clip.Subject))
        {
            throw new InvalidDataException(
                $"{dataset.Name} has fewer than two subjects with seizures; fill in its subject column, or use --split episode.");
        }

        var everyone = trainer.Sample(dataset.Clips);
        return Splits.HoldOut(dataset.Clips, clip => clip.Subject)
            .Where(test => test.Any(IsWanted))
            .Select(test => new HeldOut([.. test.Where(IsWanted)], Without(everyone, test), null));
    }

    private IEnumerable<HeldOut> FoldsByEpisode(Trainer trainer)
    {
        var people = dataset.Clips.Where(IsWanted).GroupBy(clip => clip.Subject)
            .ToLookup(clips => Splits.CanHoldOut(clips, clip => clip.Episode));
        if (!people[true].Any())
        {
            throw new InvalidDataException(
                $"{dataset.Name} gives no chosen subject seizures in two episodes; list each seizure's file with an episode of its own.");
        }

        if (people[false].Any())
        {
            _warnings.Add(
                $"Skipped {Count(people[false].Count(), "subject")} without seizures in two episodes: " +
                $"{List(people[false].Select(clips => clips.Key), MostNamed)}.");
        }

        var everyone = trainer.Sample(dataset.Clips);
        return people[true].SelectMany(person =>
        {
            var otherPeople = Without(everyone, person);

            // Where everyone together is over the budget, a person alone keeps more, as they would in training.
            var own = trainer.KeepsWhole(dataset.Clips)
                ? [.. everyone.Where(excerpt => excerpt.Clip.Subject == person.Key)]
                : trainer.Sample([.. person]);
            return Splits.HoldOut(person, clip => clip.Episode).Select(test => new HeldOut(test, Without(own, test), otherPeople));
        });
    }

    private static Excerpt[] Without(Excerpt[] excerpts, IEnumerable<Clip> clips)
    {
        var files = clips.Select(clip => clip.File).ToHashSet();
        return Array.FindAll(excerpts, excerpt => !files.Contains(excerpt.Clip.File));
    }

    private bool CanTrain(HeldOut fold)
    {
        string? lack = Trainer.FindLack(fold.Training);
        if (lack is not null)
        {
            _warnings.Add($"Skipped {List(fold.Test.Select(clip => clip.File), MostNamed)}, because the other clips give {lack}.");
        }

        return lack is null;
    }

    private ValidationResult Judge(Trial[] trials, string? splitName, string? modelName)
    {
        var order = dataset.Clips.Index().ToDictionary(clip => clip.Item.File, clip => clip.Index);
        trials = [.. trials.OrderBy(trial => order[trial.Clip.File])];
        Clip[] clips = Array.ConvertAll(trials, trial => trial.Clip);
        var outcomes = job.Map($"Judging {Clip.Describe(clips)}", trials, trial => ClipOutcome.Of(
            trial.Clip,
            dataset.Measure(trial.Clip, trial.Model.Settings, Gain, job.Cancellation),
            trial.Model,
            trial.Twin,
            TradeOffSteps.Select(steps => steps - SensitivitySteps)));
        WarnOfUnjudged(outcomes.Select(outcome => outcome.Device));

        var model = trials[0].Model;
        string frontEnd = Display.Name(model.FrontEnd), kernel = Display.Name(model.Weights.Kernel);
        return new(outcomes, TradeOffSteps)
        {
            Setup = new(dataset.Name, splitName, modelName, model.Derivations, frontEnd, kernel, Gain, SensitivitySteps),
            Skipped = [.. dataset.SkippedFiles, .. dataset.Clips.Where(IsWanted).Except(clips).Select(clip => clip.File)],
            Warnings = [.. dataset.Warnings, .. _warnings],
        };
    }

    /// <summary>A clip without signal raises no alarm, which must not pass for a good result.</summary>
    private void WarnOfUnjudged(IEnumerable<Track> tracks)
    {
        string[] files = [.. tracks.Select(ClipFigures.Of).Where(clip => 2 * clip.JudgedSeconds < clip.Seconds).Select(clip => clip.File)];
        if (files.Length > 0)
        {
            _warnings.Add(
                $"Less than half could be judged of {Count(files.Length, "clip")}, whose seizures and hours still count: " +
                $"{List(files, MostNamed)}.");
        }
    }

    private sealed record HeldOut(Clip[] Test, Excerpt[] Training, Excerpt[]? OtherPeople);

    private sealed record Trial(Clip Clip, Model Model, FittedModel? Twin);
}
