using System.Text.Json;
using EegEdge.Analysis;
using EegEdge.Training;

namespace EegEdge.Cli.Tests.Training;

/// <summary>The wearer has a harmless synthetic rhythm of 7 Hz that the built-in model takes for a seizure.</summary>
public class AdaptTests(SyntheticClips clips) : IClassFixture<SyntheticClips>
{
    private static readonly Rhythm Harmless = new(Hertz: 7, Microvolts: 75);

    [Fact]
    public void Without_a_seizure_it_stops_alarming_on_new_clips_of_the_same_kind_and_still_finds_seizures()
    {
        string adapted = clips.NewPath("eegm");
        var result = Tool.Run("train", "--adapt", "built-in", clips.Manifest(FalseAlarms("learnt")), "--out", adapted, "--json").Json();

        var later = Adaptation.Compare(
            [ModelFile.Load(null), ModelFile.Load(adapted)], clips.Manifest([.. FalseAlarms("later"), .. Seizures()]));

        Assert.Equal((4, 0), (Count(result, "before", "falseAlarms"), Count(result, "after", "falseAlarms")));
        Assert.Contains("No seizure was there to test", result.GetProperty("warnings").ToString());
        Assert.Equal([(4, 3), (0, 3)], later.Select(tally => (tally.FalseAlarms, tally.SeizuresFound)));
        Assert.Equal(ModelFile.BuiltInBytes().Length, new FileInfo(adapted).Length);
    }

    /// <summary>This seizure is the harmless rhythm itself, so quiet cannot be had without losing it.</summary>
    [Fact]
    public void It_says_what_adapting_costs_on_a_seizure_that_it_held_out()
    {
        string manifest = clips.Manifest([.. FalseAlarms("cost"), $"{clips.Record("twin.edf", 120, Harmless, (70, 100))},me,,,"]);

        var result = Tool.Run("train", "--adapt", "built-in", manifest, "--out", clips.NewPath("eegm"));

        Assert.Matches(@"Before +4 in .* 1 of 1(?s:.*)After .* 0 of 1", result.Out);
        Assert.Contains("finds 0 of the seizures, where the old one found 1", result.Error);
    }

    [Fact]
    public void A_model_without_a_forest_has_its_edges_raised_and_keeps_its_version()
    {
        var old = SyntheticModel.Create();
        string loud = clips.Record("loud.edf", 60, new Rhythm(Hertz: 9, Microvolts: 230), (20, 40));

        var result = Adaptation.Run(old, clips.Manifest($"{loud},me,background,,"));

        Assert.Equal((1, 0), (result.Before.FalseAlarms, result.After.FalseAlarms));
        Assert.InRange(result.Model.Alarm.LevelEdges[2] - old.Alarm.LevelEdges[2], 200, 1000);
        Assert.Equal(1, ModelDescription.Of(result.Model).FormatVersion);
    }

    [Theory]
    [InlineData(2, "--classifier lssvm", "leave --classifier out")]
    [InlineData(1, "", "no background")]
    public void An_impossible_call_is_explained(int exitCode, string options, string reason)
    {
        string[] extra = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var result = Tool.Run(["train", "--adapt", "built-in", clips.Manifest(clips.Rows[0]), "--out", clips.NewPath("eegm"), .. extra]);

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(reason, result.Error);
    }

    private static int Count(JsonElement result, string when, string name) => result.GetProperty(when).GetProperty(name).GetInt32();

    private string[] FalseAlarms(string name) =>
        [.. Enumerable.Range(0, 4).Select(i => $"{clips.Record($"{name}{i}.edf", 120, Harmless, (70, 100))},me,background,,")];

    private string[] Seizures() => [.. Enumerable.Range(0, 3).Select(i => $"{clips.Record($"real{i}.edf", 120, (70, 100))},me,,,")];
}
