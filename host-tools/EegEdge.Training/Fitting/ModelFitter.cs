using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Learning;

namespace EegEdge.Training.Fitting;

/// <summary>Fits a machine, calibrates it on inner folds, and quantises it. The same input gives the same model.</summary>
internal static class ModelFitter
{
    private const int InnerFolds = 5;

    /// <param name="otherPeople">Given, though perhaps empty, when the model is a personal one.</param>
    public static FittedModel Fit(Recipe recipe, IReadOnlyList<Excerpt> excerpts, IReadOnlyList<Excerpt>? otherPeople = null)
    {
        var tuning = otherPeople is null ? Tuning.General : Tuning.Personal;
        var space = new InputSpace(recipe, tuning);
        var stretches = Stretch.From(excerpts, space);
        if (!Stretch.HaveBothClasses(stretches))
        {
            throw new InvalidDataException(
                "Training needs seizure and background epochs with EEG on half of the channels or more; check the labels and the signals.");
        }

        var borrowed = Sampling.Draw(Stretch.From(otherPeople ?? [], space), tuning.OtherPeopleWeight, space, tuning);
        Machine FitOn(Stretch[] own) => Machine.Fit([.. Sampling.Draw(own, 1, space, tuning), .. borrowed], space, recipe.Kernel, tuning);

        HeldOut[] heldOut = [.. InnerSplit(stretches).SelectMany(fold => Score(FitOn(stretches.At(fold.Train)), stretches.At(fold.Test)))];
        var calibration = Calibration.Fit(heldOut, tuning);
        var machine = FitOn(stretches).Rescaled(calibration.Slope, calibration.Intercept);
        int[] codeScales = CodeScales.Fit(excerpts, recipe.Settings);
        return new FittedModel(
            new Model(recipe.Derivations, recipe.Settings, codeScales, machine.Quantise(space), calibration.Alarm),
            (features, qualities) => Machine.ScoreOne * machine.Score(space.InputsOf(features, qualities)!));
    }

    private static IEnumerable<HeldOut> Score(Machine machine, Stretch[] stretches) => stretches.Select(stretch =>
        new HeldOut(stretch, Array.ConvertAll(stretch.Epochs, inputs => inputs is null ? (double?)null : machine.Score(inputs))));

    /// <summary>
    /// Holds out people if every fold can then still learn both classes, else episodes, else single stretches.
    /// With one seizure nothing can be held out, and the machine is calibrated on what it has learnt.
    /// </summary>
    private static Fold[] InnerSplit(Stretch[] stretches)
    {
        int[] all = [.. Enumerable.Range(0, stretches.Length)];
        Func<int, object>[] groupings =
            [i => stretches[i].Clip.Subject, i => (stretches[i].Clip.Subject, stretches[i].Clip.Episode), i => i];
        return groupings.Select(Deal).FirstOrDefault(folds => folds.All(fold => Stretch.HaveBothClasses(stretches.At(fold.Train))))
            ?? [new Fold(all, all)];

        // Groups with seizures are dealt first, so that they spread over the folds.
        Fold[] Deal(Func<int, object> groupOf)
        {
            var foldOf = all.GroupBy(groupOf).OrderByDescending(group => group.Any(i => stretches[i].IsSeizure))
                .Index().ToDictionary(pair => pair.Item.Key, pair => pair.Index % InnerFolds);
            return Folds.LeaveOneGroupOut(Array.ConvertAll(all, i => foldOf[groupOf(i)]));
        }
    }
}
