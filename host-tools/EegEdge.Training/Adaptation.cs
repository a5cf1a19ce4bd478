using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using EegEdge.Training.Validation;
using MathNet.Numerics.Statistics;

namespace EegEdge.Training;

/// <summary>What one model made of some clips.</summary>
/// <param name="BackgroundHours">The time in which an alarm would count as false.</param>
/// <param name="MedianDelaySeconds">Null if no seizure was found.</param>
public sealed record ModelTally(int Seizures, int SeizuresFound, int FalseAlarms, double BackgroundHours, double? MedianDelaySeconds);

/// <summary>An adapted model, beside the one that it came from.</summary>
/// <param name="After">Its false alarms are counted on background that it has learnt. Its seizures were held out.</param>
public sealed record AdaptationResult(Model Model, ModelTally Before, ModelTally After, IReadOnlyList<string> Warnings);

/// <summary>Tunes a model to a wearer's ordinary EEG and false alarms, with few seizures or none.</summary>
public static class Adaptation
{
    private const int MostFolds = 5;

    /// <exception cref="InvalidDataException">The manifest or a clip cannot be used.</exception>
    public static AdaptationResult Run(Model model, string manifest, CancellationToken cancellation = default) =>
        Run(model, new Dataset(manifest, model.Derivations), subject: null, sensitivity: 0, new Job(_ => { }, cancellation));

    /// <summary>Judges the manifest's clips with each model.</summary>
    /// <exception cref="InvalidDataException">The manifest or a clip cannot be used.</exception>
    public static ModelTally[] Compare(IReadOnlyList<Model> models, string manifest, CancellationToken cancellation = default) =>
    [
        .. models.Select(model =>
        {
            var (dataset, job) = (new Dataset(manifest, model.Derivations), new Job(_ => { }, cancellation));
            var validator = new Validator(dataset, job);
            var tracks = job.Map("Judging", dataset.Clips, clip => validator.PlayerOf(clip, model).Events(model));
            return Tally(tracks, tracks);
        }),
    ];

    /// <param name="subject">The wearer; null for everyone. Other people's seizures are tested and never learnt.</param>
    /// <param name="sensitivity">Steps from the adapted model's own edges.</param>
    public static AdaptationResult Run(Model model, Dataset dataset, string? subject, double sensitivity, Job job)
    {
        var own = dataset.ClipsOf(subject);
        var adapter = new ModelAdapter(model, new Trainer(dataset, Recipe.Of(model), sensitivity, job).SampleToAdapt(own));
        if (!adapter.HasBackground)
        {
            throw new InvalidDataException($"{dataset.Name} gives no background with a usable signal; add the wearer's ordinary EEG.");
        }

        // Each seizure is tested by a model that learnt all the background, but not that seizure.
        var foldOfFile = own.Where(clip => clip.Seizures.Length > 0).GroupBy(clip => (clip.Subject, clip.Episode)).Index()
            .SelectMany(episode => episode.Item.Select(clip => (clip.File, Fold: episode.Index % MostFolds))).ToDictionary();
        Model AdaptWithout(int fold) => Sensitivity.Shift(adapter.Adapt(clip => foldOfFile[clip.File] != fold), sensitivity);
        var adapted = AdaptWithout(fold: -1);
        var modelOfFold = foldOfFile.Values.Distinct().ToDictionary(fold => fold, AdaptWithout);

        var validator = new Validator(dataset, job);
        Clip[] tested = [.. own, .. dataset.Clips.Except(own).Where(clip => clip.Seizures.Length > 0)];
        var tracks = job.Map($"Judging {Clip.Describe(tested)}", tested, clip =>
        {
            var player = validator.PlayerOf(clip, model);
            var learnt = player.Events(adapted);
            var heldOut = foldOfFile.TryGetValue(clip.File, out int fold) ? player.Events(modelOfFold[fold]) : learnt;
            return (Before: player.Events(model), After: learnt, HeldOut: heldOut);
        });

        var ofWearer = tracks[..own.Length];
        var before = Tally(tracks.Select(track => track.Before), ofWearer.Select(track => track.Before));
        var after = Tally(tracks.Select(track => track.HeldOut), ofWearer.Select(track => track.After));
        return new(adapted, before, after, [.. dataset.Warnings, .. WarningsOf(model, before, after)]);
    }

    private static IEnumerable<string> WarningsOf(Model model, ModelTally before, ModelTally after)
    {
        if (model.Weights.Forest is null)
        {
            yield return "The model has no forest, so adapting can only raise its edges; a model with one learns particular alarms.";
        }

        if (before.Seizures == 0)
        {
            yield return "No seizure was there to test, so what adapting costs in seizures found is unknown.";
        }
        else if (after.SeizuresFound < before.SeizuresFound)
        {
            yield return $"The adapted model finds {after.SeizuresFound} of the seizures, where the old one found {before.SeizuresFound}.";
        }
    }

    private static ModelTally Tally(IEnumerable<DetectorTrack> forSeizures, IEnumerable<DetectorTrack> forBackground)
    {
        double[] delays = [.. forSeizures.SelectMany(track => track.Delays)];
        return new(
            forSeizures.Sum(track => track.Clip.Seizures.Length),
            delays.Length,
            forBackground.Sum(track => track.Events.FalsePositives),
            forBackground.Sum(track => track.Clip.FalseAlarmSeconds) / TimeSpan.SecondsPerHour,
            delays.Length > 0 ? delays.Median() : null);
    }
}
