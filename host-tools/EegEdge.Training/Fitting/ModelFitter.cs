using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Fitting;

/// <summary>Fits a classifier, sets its alarm edge on inner folds, and quantises it. The same input gives the same model.</summary>
internal sealed class ModelFitter(Recipe recipe, Tuning tuning)
{
    private const int InnerFolds = 4;

    public InputSpace Space { get; } = InputSpace.For(recipe, tuning);

    public PreparedExcerpts Prepare(IReadOnlyList<Excerpt> excerpts) => new(excerpts, Passage.From(excerpts, Space));

    /// <summary>Samples of other people, which show a personal model the seizures and the background that its owner's clips lack.</summary>
    public Sample[] Borrow(IReadOnlyList<Excerpt> otherPeople) =>
        [.. Sampling.Thin([.. Sampling.Weigh(Passage.From(otherPeople, Space), tuning.OtherPeopleWeight, tuning)], tuning.ForestSamples)];

    public FittedModel Fit(PreparedExcerpts own, Sample[] borrowed)
    {
        var passages = own.Passages;
        if (!Passage.HaveBothClasses(passages))
        {
            throw new InvalidDataException(
                "Training needs seizure and background epochs with EEG on half of the channels or more; check the labels and the signals.");
        }

        Scorer FitOn(Passage[] some) => Scorer.Fit([.. Sampling.Weigh(some, 1, tuning), .. borrowed], Space, recipe, tuning);

        var heldOut = InnerSplit(passages).SelectMany(fold => ScoreBackground(FitOn(passages.At(fold.Train)), passages.At(fold.Test)));
        var alarm = AlarmEdge.Fit(heldOut, Passage.Patients(passages), tuning);
        var scorer = FitOn(passages);
        int[] codeScales = CodeScales.Fit(own.Excerpts, recipe.Settings);
        return new(new Model(recipe.Derivations, recipe.Settings, codeScales, scorer.Quantise(Space), alarm), scorer);
    }

    private static IEnumerable<ScoredPassage> ScoreBackground(Scorer scorer, Passage[] passages) => passages
        .Where(passage => passage is { IsSeizure: false, Role: PassageRole.Worn })
        .Select(passage => ScoredPassage.Of(passage, inputs => scorer.Score(inputs)));

    /// <summary>
    /// Holds out people if every fold can then still learn both classes, else episodes, else single passages.
    /// With one seizure nothing can be held out, and the edge is set on what has been learnt.
    /// </summary>
    private static Fold[] InnerSplit(Passage[] passages)
    {
        int[] all = [.. Enumerable.Range(0, passages.Length)];

        // A cold start repeats the passage before it, and must stay with it.
        Func<int, object>[] groupings =
        [
            i => passages[i].Clip.Subject,
            i => (passages[i].Clip.Subject, passages[i].Clip.Episode),
            i => passages[i].Role == PassageRole.ColdStart ? i - 1 : i,
        ];
        return groupings.Select(Deal).FirstOrDefault(folds => folds.All(fold => Passage.HaveBothClasses(passages.At(fold.Train))))
            ?? [new Fold(all, all)];

        // Groups with seizures are dealt first, so that they spread over the folds.
        Fold[] Deal(Func<int, object> groupOf)
        {
            var foldOf = all.GroupBy(groupOf)
                .OrderByDescending(group => group.Any(i => passages[i] is { IsSeizure: true, IsSyntheticSeizure: false }))
                .Index().ToDictionary(pair => pair.Item.Key, pair => pair.Index % InnerFolds);
            return Folds.LeaveOneGroupOut(Array.ConvertAll(all, i => foldOf[groupOf(i)]));
        }
    }
}
