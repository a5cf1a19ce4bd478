using System.Text.Json;

namespace EegEdge.Cli.Tests.Training;

public class ValidateTests(SyntheticClips clips) : IClassFixture<SyntheticClips>
{
    [Theory]
    [InlineData("subject")]
    [InlineData("episode")]
    public void Gives_every_field_of_the_contract(string split)
    {
        var result = Validate(clips.Everyone, "--split", split);

        Assert.Equal([9, 1, 1, 1], Numbers(result, "seizures", "sensitivity", "f1", "epochAuc"));
        Assert.InRange(result.GetProperty("medianLatencySeconds").GetDouble(), 4, 8);
        var rest = Assert.Single(result.GetProperty("background").EnumerateArray());
        Assert.Equal("rest", rest.GetProperty("kind").GetString());
        Assert.Equal([0.075, 9, 0, 0], Numbers(rest, "hours", "clips", "clipsAlarmed", "falseAlarms"));
        Assert.Equal(["a", "b", "c"], Texts(result, "subjects", "subject"));
        Assert.Equal(["code converter", "SVD level", "LS-SVM", "LS-SVM in floating point"], Texts(result, "methods", "method"));
        Assert.InRange(result.GetProperty("quantising").GetProperty("meanScoreError").GetDouble(), 1e-6, 0.2);
    }

    /// <summary>The held-out labels are wrong on purpose: had they leaked into the fold's model, it would differ.</summary>
    [Fact]
    public void A_held_out_subject_is_judged_by_the_very_model_that_train_gives_without_them()
    {
        string[] others = [.. clips.Rows.Where(row => row[0] != 'c')];
        string liar = clips.Manifest(
            [.. others, "c1-bg.edf,c,seizure,1,", "c2-bg.edf,c,background,2,", "c3-bg.edf,c,seizure,3,", "c1-sz.edf,c,background,1,"]);

        var folded = Validate(liar, "--split", "subject", "--subject", "c");
        var direct = Validate(liar, "--model", clips.Train(clips.Manifest(others)), "--subject", "c");

        Assert.Equal(direct.GetProperty("subjects").ToString(), folded.GetProperty("subjects").ToString());
        Assert.Equal(direct.GetProperty("tradeOff").ToString(), folded.GetProperty("tradeOff").ToString());
        Assert.Equal([2, 0], Numbers(folded, "seizures", "sensitivity"));
    }

    [Fact]
    public void A_held_out_episode_is_not_learnt_from()
    {
        // Only the third episode calls a rhythm background, so its own model has never seen one called so.
        string[] liars = [.. Enumerable.Range(0, 6).Select(i => $"{clips.Record($"liar{i}.edf", 60, (0, 60))},a,background,3,lie")];

        var result = Validate(clips.Manifest([.. clips.Rows.Take(6), .. liars]), "--split", "episode");

        Assert.Equal([6, 6], Numbers(result.GetProperty("background")[1], "clips", "clipsAlarmed"));
    }

    [Fact]
    public void Agrees_with_analyze_and_score_on_a_long_recording()
    {
        string model = clips.General, alarms = clips.NewPath("tsv");
        string day = clips.Folder.PathOf(clips.Record("day.edf", 600, (60, 90), (400, 430)));
        string truth = clips.Folder.Write("day_events.tsv", "onset\tduration\teventType\n60\t30\tsz\n220\t20\tsz\n");
        var analysis = Tool.Run("analyze", day, "--model", model, "--events", alarms, "--json").Json();

        var result = Validate(clips.Manifest("day.edf,a,,,day"), "--model", model);

        Assert.Equal([1, 1, 0.5], Numbers(Tool.Run("score", truth, alarms, "--json").Json(), "truePositives", "falsePositives", "f1"));
        double delay = analysis.GetProperty("alarms")[0].GetProperty("raisedAt").GetDouble() - 60;
        Assert.Equal([2, 0.5, 0.5, delay], Numbers(result, "seizures", "sensitivity", "f1", "medianLatencySeconds"));
        Assert.Equal([(600 - 50 - (2 * 90)) / 3600.0, 1], Numbers(result.GetProperty("background")[0], "hours", "falseAlarms"));
    }

    [Fact]
    public void Gain_and_sensitivity_move_the_result_as_the_trade_off_says()
    {
        string model = clips.NewPath("eegm");
        File.WriteAllBytes(model, SyntheticModel.Create().ToBytes());

        var plain = Validate(clips.Everyone, "--model", model);
        var loud = Validate(clips.Everyone, "--model", model, "--gain", "4");
        var keen = Validate(clips.Everyone, "--model", model, "--sensitivity", "5");

        double[] found = [.. plain.GetProperty("tradeOff").EnumerateArray()
            .Select(point => point.GetProperty("seizuresFound").GetDouble())];
        Assert.Equal(found.Order(), found);
        Assert.True(found[5] < found[10], string.Join(' ', found));
        Assert.Equal([found[5], found[10], 9], new[] { plain, keen, loud }.SelectMany(result => Numbers(result, "seizuresFound")));
        Assert.Equal(plain.GetProperty("tradeOff").ToString(), keen.GetProperty("tradeOff").ToString());
    }

    [Fact]
    public void A_held_out_source_is_judged_by_the_very_model_that_train_gives_without_it()
    {
        string[] rows = [.. clips.Rows.Select(row => row + (row[0] == 'c' ? ",away" : ",home"))];
        string all = clips.Manifest(rows);

        var folded = Validate(all, "--split", "source");
        var direct = Validate(all, "--model", clips.Train(clips.Manifest(rows[..12])), "--subject", "c");

        Assert.Equal(["home", "away"], Texts(folded, "sources", "source"));
        Assert.Equal(direct.GetProperty("sources")[0].ToString(), folded.GetProperty("sources")[1].ToString());
    }

    [Fact]
    public void A_chronological_split_never_learns_from_the_future()
    {
        // The last episode calls a rhythm background many times over, which would hide the second seizure from a model that knew.
        string[] liars = [.. Enumerable.Range(0, 12).Select(i => $"{clips.Record($"future{i}.edf", 60, (0, 60))},a,background,9,lie")];
        string past = clips.Manifest([.. clips.Rows[..4], .. clips.Rows[6..]]);
        string all = clips.Manifest([.. clips.Rows[..4], .. liars, .. clips.Rows[6..]]);
        int Found(string manifest, string split) =>
            Validate(manifest, "--split", split, "--subject", "a").GetProperty("seizuresFound").GetInt32();

        Assert.Equal((2, 0), (Found(past, "episode"), Found(all, "episode")));
        Assert.Equal(1, Found(all, "chronological"));
    }

    [Fact]
    public void An_alarm_in_a_lead_in_is_not_scored()
    {
        string noisy = $"{clips.Record("noisy.edf", 60, (20, 44))},a,background,1,noisy";
        string quiet = $"{clips.Record("quiet.edf", 60)},a,seizure,2,";

        var result = Validate(clips.Manifest(noisy, quiet), "--model", clips.General);

        Assert.Equal([1, 1, 0], Numbers(result, "clipsWithLeadIn", "falseAlarms", "seizuresFound"));
        Assert.Equal([1, 0], Numbers(result.GetProperty("coldStart"), "falseAlarms", "seizuresFound"));
    }

    [Fact]
    public void Several_models_are_judged_side_by_side()
    {
        string[] call = ["validate", clips.Everyone, "--model", "built-in", "--model", clips.General];

        string[] lines = Tool.Run([.. call, "--json"]).Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);

        JsonElement[] alone = [Validate(clips.Everyone), Validate(clips.Everyone, "--model", clips.General)];
        Assert.Equal(alone.Select(result => result.ToString()), lines.Select(line => line.Trim()));
        Assert.Matches(@"built-in +\d of 9(?s:.*)eegm +9 of 9", Tool.Run(call).Out);
    }

    [Fact]
    public void The_tables_fit_100_columns()
    {
        string manifest = clips.Manifest(clips.Rows.Select((row, i) => $"{row}-{i % 7},hospital-{row[0]}"));

        string[] lines = Tool.Run("validate", manifest, "--split", "subject").Out.Split('\n');

        Assert.InRange(lines.Max(line => line.TrimEnd().Length), 80, 100);
    }

    [Fact]
    public void Says_who_could_not_be_validated()
    {
        var result = Tool.Run("validate", clips.Manifest(clips.Rows.Take(8)), "--split", "episode");

        Assert.Contains("warning: Skipped 1 subject without seizures in two episodes: b.", result.Error);
        Assert.Contains("3 of 3 seizures found", result.Out);
    }

    [Theory]
    [InlineData(2, "--split subject --model m.eegm", "give one of the two")]
    [InlineData(2, "--model m.eegm --front-end both", "brings its own")]
    [InlineData(2, "--split random", "subject, episode")]
    [InlineData(2, "--split subject --gain 0", "from 0.01 to 100")]
    [InlineData(1, "--split subject", "fewer than two subjects")]
    [InlineData(1, "--split source", "fewer than two sources")]
    [InlineData(1, "--split episode", "two episodes")]
    public void An_impossible_call_is_explained(int exitCode, string options, string reason)
    {
        var result = Tool.Run(["validate", clips.Manifest(clips.Rows.Take(2)), .. options.Split(' ')]);

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Out));
        Assert.Contains(reason, result.Error);
    }

    private static JsonElement Validate(params string[] args) => Tool.Run(["validate", .. args, "--json"]).Json();

    private static double[] Numbers(JsonElement json, params string[] names) =>
        Array.ConvertAll(names, name => json.GetProperty(name).GetDouble());

    private static IEnumerable<string> Texts(JsonElement json, string list, string name) =>
        json.GetProperty(list).EnumerateArray().Select(item => item.GetProperty(name).GetString());
}
