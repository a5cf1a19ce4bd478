using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using EegEdge.Training.Validation;
using MathNet.Numerics.Statistics;

namespace EegEdge.Training.Tests.Validation;

/// <summary>Holds the manual's figures to what validation gives on the real recordings.</summary>
public class HeadlineTests
{
    private static readonly Job Quiet = new(_ => { });

    [DataFact]
    public void The_README_gives_what_validating_by_subject_gives()
    {
        var dataset = new Dataset(RealData.PathOf("wider.csv"), Recipe.Default.Derivations);

        var everyone = new Validator(dataset, Quiet).CrossValidate(Recipe.Default, Split.Subject).Clips;

        // The recipe was chosen on every other subject of each source, by name, beginning with the first.
        var tunedOn = everyone.GroupBy(clip => clip.Source, clip => clip.Subject)
            .SelectMany(subjects => subjects.Distinct().Order(StringComparer.Ordinal).Where((_, i) => i % 2 == 0)).ToHashSet();
        string Row(string name, Func<IEnumerable<ClipFigures>, string> figure) =>
            $"| {name} | {figure(everyone.Where(clip => !tunedOn.Contains(clip.Subject)))} | {figure(everyone)} |";
        AssertRowsIn(
            "README.md",
            Row("Seizures found", Found),
            Row("Of those, in children at one hospital", clips => Found(clips.Where(clip => clip.Source == "chbmit"))),
            Row("In adults at another", clips => Found(clips.Where(clip => clip.Source == "siena"))),
            Row("Median delay to the alarm", clips => FigureText.Seconds(clips.SelectMany(clip => clip.DelaysSeconds).Median())),
            Row("False alarms in adults at rest", clips => Rate(clips.Where(clip => clip.Kind is "rest" or "blinks" or "cleaned"))),
            Row("In children at a task", clips => Rate(clips.Where(clip => clip.Kind == "children"))),
            Row("Clips just after a seizure that raise an alarm", clips => Alarmed(clips.Where(clip => clip.Kind == "postictal"))));
    }

    /// <summary>The same models judge each seizure twice. Ten seconds of its past give context, but no settled baseline.</summary>
    [DataFact]
    public void The_baseline_helps_across_a_true_onset()
    {
        var recipe = Recipe.Default with { Derivations = ["C3-P3", "C4-P4"] };
        var dataset = new Dataset(RealData.PathOf("onsets.csv"), recipe.Derivations);
        var folds = new FoldPlanner(dataset, new Trainer(dataset, recipe, sensitivity: 0, Quiet), _ => true, _ => { }).Plan(Split.Subject);
        var trials = folds.Zip(Quiet.Map("", folds, fold => fold.Fit().Model), (fold, model) => fold.Test.Select(clip => (clip, model)))
            .SelectMany(trial => trial).ToArray();

        Figures After(double secondsBefore) => new(trials.Select(trial => Play(dataset, trial.clip, trial.model, secondsBefore)));
        Figures whole = After(double.PositiveInfinity), late = After(10);

        static string Row(string name, Figures figures) =>
            $"| {name} | {figures.SeizuresFound} of {figures.Seizures} | {FigureText.Seconds(figures.MedianLatencySeconds)} |";
        AssertRowsIn("docs/results.md", Row("About 70 s, enough for a baseline", whole), Row("10 s", late));
        Assert.True(whole.SeizuresFound > late.SeizuresFound);
    }

    /// <summary>Only an alarm that is raised after the onset counts, so that a longer past gives no more chances.</summary>
    private static DetectorTrack Play(Dataset dataset, Clip clip, Model model, double secondsBefore)
    {
        double onset = clip.Seizures[0].Start;
        var measured = dataset.Measure(clip, model.Settings, gain: 1, default).Where(epoch => epoch.Start >= onset - secondsBefore);
        return DetectorTrack.Of(clip, Alarm.In(Analyzer.Judge(measured, model)).FindAll(alarm => alarm.RaisedAt > onset));
    }

    private static void AssertRowsIn(string page, params string[] rows) => Assert.True(
        File.ReadAllText(Repository.PathOf(page)).Contains(string.Join('\n', rows), StringComparison.Ordinal),
        $"{page} should say:\n{string.Join('\n', rows)}");

    private static string Found(IEnumerable<ClipFigures> clips) =>
        $"{clips.Sum(clip => clip.SeizuresFound)} of {clips.Sum(clip => clip.Seizures)}";

    private static string Alarmed(IEnumerable<ClipFigures> clips) => $"{clips.Count(clip => clip.FalseAlarms > 0)} of {clips.Count()}";

    private static string Rate(IEnumerable<ClipFigures> clips)
    {
        double alarms = clips.Sum(clip => clip.FalseAlarms), hours = clips.Sum(clip => clip.BackgroundSeconds) / TimeSpan.SecondsPerHour;
        return $"{alarms} in {FigureText.Fixed(hours, 1)} h" + (alarms > 0 ? $" ({FigureText.Fixed(24 * alarms / hours, 0)} a day)" : "");
    }
}
