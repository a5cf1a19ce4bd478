using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Training.Validation;

/// <summary>Judges a dataset's clips with the device's own integer pipeline, each after its lead-in and from a cold start.</summary>
public sealed class Validator(Dataset dataset, Job job)
{
    private static readonly int[] TradeOffSteps = [.. Enumerable.Range(-Sensitivity.MostSteps, (2 * Sensitivity.MostSteps) + 1)];

    private readonly Dictionary<string, Clip> _leadIns = LeadIns.Among(dataset.Clips);

    /// <summary>Multiplies the signals judged, but never those trained on.</summary>
    public double Gain { get; init; } = 1;

    public double SensitivitySteps { get; init; }

    /// <summary>The subjects to judge; empty for all. The others still serve for training.</summary>
    public IReadOnlyCollection<string> Subjects { get; init; } = [];

    public ValidationResult Validate(Model model, string modelName)
    {
        var shifted = new FittedModel(Sensitivity.Shift(model, SensitivitySteps), Twin: null);
        return Judge([.. dataset.Clips.Where(IsWanted).Select(clip => (clip, shifted))], null, modelName, []);
    }

    /// <summary>Every model is fitted, thresholds included, without the clips that it then judges.</summary>
    public ValidationResult CrossValidate(Recipe recipe, Split split)
    {
        List<string> warnings = [];
        var trainer = new Trainer(dataset, recipe, SensitivitySteps, job);
        var folds = new FoldPlanner(dataset, trainer, IsWanted, warnings.Add).Plan(split);
        if (folds.Length == 0)
        {
            throw new InvalidDataException($"{dataset.Name} leaves nothing to validate. {warnings[0]}");
        }

        var models = job.Map($"Fitting {Count(folds.Length, "model")}", folds, fold => fold.Fit());
        if (models.Any(model => model.Twin is null))
        {
            warnings.Add(
                $"Models with fewer than {Trainer.FewestSeizuresToStartAfresh} seizures to learn from started from the built-in one, " +
                "so nothing is held out for a person whom it was trained on.");
        }

        return Judge(
            [.. folds.SelectMany((fold, i) => fold.Test.Select(clip => (clip, models[i])))], FigureText.Name(split), null, warnings);
    }

    /// <summary>A model without a baseline has no use for a lead-in.</summary>
    internal ClipPlayer PlayerOf(Clip clip, Model model)
    {
        var leadIn = model.Weights.HasBaseline ? _leadIns.GetValueOrDefault(clip.File) : null;
        return new(
            clip,
            dataset.Measure(clip, model.Settings, Gain, job.Cancellation),
            leadIn is null ? [] : dataset.Measure(leadIn, model.Settings, Gain, job.Cancellation));
    }

    /// <summary>A clip without signal raises no alarm, which must not pass for a good result.</summary>
    private static IEnumerable<string> WarnOfUnjudged(IEnumerable<DetectorTrack> tracks)
    {
        string[] files = [.. tracks.Select(ClipFigures.Of).Where(clip => 2 * clip.JudgedSeconds < clip.Seconds).Select(clip => clip.File)];
        if (files.Length > 0)
        {
            yield return $"Less than half could be judged of {Count(files.Length, "clip")}, whose seizures and hours still count: " +
                $"{List(files, FoldPlanner.MostNamed)}.";
        }
    }

    private bool IsWanted(Clip clip) => Subjects.Count == 0 || Subjects.Contains(clip.Subject);

    private ValidationResult Judge((Clip Clip, FittedModel Fitted)[] trials, string? splitName, string? modelName, List<string> warnings)
    {
        var order = dataset.Clips.Index().ToDictionary(clip => clip.Item.File, clip => clip.Index);
        trials = [.. trials.OrderBy(trial => order[trial.Clip.File])];
        Clip[] clips = Array.ConvertAll(trials, trial => trial.Clip);
        var outcomes = job.Map($"Judging {Clip.Describe(clips)}", trials, trial => ClipOutcome.Of(
            trial.Clip, PlayerOf(trial.Clip, trial.Fitted.Model), trial.Fitted, TradeOffSteps.Select(steps => steps - SensitivitySteps)));

        var recipe = Recipe.Of(trials[0].Fitted.Model);
        string frontEnd = FigureText.Name(recipe.FrontEnd), kernel = FigureText.Name(recipe.Kernel);
        string classifier = FigureText.Name(recipe.Classifier);
        return new(outcomes, TradeOffSteps)
        {
            Setup = new(dataset.Name, splitName, modelName, recipe.Derivations, frontEnd, kernel, Gain, SensitivitySteps, classifier),
            Skipped = [.. dataset.SkippedFiles, .. dataset.Clips.Where(IsWanted).Except(clips).Select(clip => clip.File)],
            Warnings = [.. dataset.Warnings, .. warnings, .. WarnOfUnjudged(outcomes.Select(outcome => outcome.Device))],
        };
    }
}
