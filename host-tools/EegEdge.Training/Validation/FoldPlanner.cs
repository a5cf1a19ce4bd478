using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Training.Validation;

/// <summary>Some clips to judge, and how to fit their model without them.</summary>
internal sealed record PlannedFold(Clip[] Test, IReadOnlyList<Excerpt> Training, Func<FittedModel> Fit);

/// <summary>Lays out the folds of a split. Nothing is fitted until a fold asks.</summary>
/// <param name="isWanted">Picks the clips to judge. The others still serve for training.</param>
internal sealed class FoldPlanner(Dataset dataset, Trainer trainer, Func<Clip, bool> isWanted, Action<string> warn)
{
    public const int MostNamed = 5;

    public PlannedFold[] Plan(Split split)
    {
        var folds = split switch
        {
            Split.Subject => General(SubjectFolds()),
            Split.Source => General(SourceFolds()),
            Split.Episode => Personal(own => Splits.HoldOut(own, clip => clip.Episode).Select(test => (own.Except(test).ToArray(), test))),
            _ => Personal(Splits.InTimeOrder),
        };
        return [.. folds.Where(CanTrain)];
    }

    private Clip[][] SubjectFolds() => Splits.CanHoldOut(dataset.Clips, clip => clip.Subject)
        ? Splits.HoldOut(dataset.Clips, clip => clip.Subject)
        : throw new InvalidDataException(
            $"{dataset.Name} has fewer than two subjects with seizures; fill in its subject column, or split it by episode.");

    private Clip[][] SourceFolds() => dataset.Clips.DistinctBy(clip => clip.Source).Count() >= 2
        ? [.. dataset.Clips.GroupBy(clip => clip.Source).Select(source => source.ToArray())]
        : throw new InvalidDataException($"{dataset.Name} has fewer than two sources; fill in its source column, or split it by subject.");

    /// <summary>Someone who is judged is not learnt from, even where their other clips come from another source.</summary>
    private IEnumerable<PlannedFold> General(Clip[][] testSides)
    {
        var everyone = trainer.Prepare(trainer.Sample(dataset.Clips));
        return testSides.Where(test => test.Any(isWanted)).Select(test =>
        {
            var others = everyone.Without(test.Select(clip => clip.Subject).ToHashSet());
            return new PlannedFold([.. test.Where(isWanted)], others.Excerpts, () => trainer.FitGeneral(others));
        });
    }

    private IEnumerable<PlannedFold> Personal(Func<Clip[], IEnumerable<(Clip[] Learnt, Clip[] Test)>> split)
    {
        var people = dataset.Clips.Where(isWanted).GroupBy(clip => clip.Subject)
            .ToLookup(clips => Splits.CanHoldOut(clips, clip => clip.Episode));
        if (!people[true].Any())
        {
            throw new InvalidDataException(
                $"{dataset.Name} gives no chosen subject seizures in two episodes; list each seizure's file with an episode of its own.");
        }

        if (people[false].Any())
        {
            warn(
                $"Skipped {Count(people[false].Count(), "subject")} without seizures in two episodes: " +
                $"{List(people[false].Select(clips => clips.Key), MostNamed)}.");
        }

        var everyone = trainer.Sample(dataset.Clips);
        return people[true].SelectMany(person =>
        {
            var fit = trainer.PersonalFitter(Array.FindAll(everyone, excerpt => excerpt.Clip.Subject != person.Key));

            // Where everyone together is over the budget, a person alone keeps more, as they would in training.
            var own = trainer.KeepsWhole(dataset.Clips) ? everyone : trainer.Sample([.. person]);
            return split([.. person]).Select(fold =>
            {
                var files = fold.Learnt.Select(clip => clip.File).ToHashSet();
                Excerpt[] learnt = [.. own.Where(excerpt => files.Contains(excerpt.Clip.File))];
                return new PlannedFold(fold.Test, learnt, () => fit(learnt));
            });
        });
    }

    private bool CanTrain(PlannedFold fold)
    {
        string? lack = Trainer.FindLack(fold.Training);
        if (lack is not null)
        {
            warn($"Skipped {List(fold.Test.Select(clip => clip.File), MostNamed)}, because the other clips give {lack}.");
        }

        return lack is null;
    }
}
