using EegEdge.Recordings.Labels;

namespace EegEdge.Cli.Tests;

public sealed class AnalyzeCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _model;
    private readonly string _recording;

    /// <summary>Twenty synthetic seconds: quiet, large from 6 to 12 s, and flat from 16 s.</summary>
    public AnalyzeCommandTests()
    {
        File.WriteAllBytes(_model = _folder.PathOf("amplitude.eegm"), SyntheticModel.Create().ToBytes());
        float[] signal = [.. Enumerable.Range(0, 20 * 256).Select(n => (n / 256) switch
        {
            >= 16 => 0,
            >= 6 and < 12 => 600 * MathF.Sin(MathF.Tau * 9 * n / 256),
            _ => 10 * MathF.Sin(MathF.Tau * 9 * n / 256),
        })];
        EdfFile.Write(_recording = _folder.PathOf("=night.edf"), SyntheticModel.Temporal, 256, [signal, signal, signal, signal]);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_JSON_has_the_contracts_fields()
    {
        var result = Tool.Run("analyze", _recording, "--model", _model, "--json").Json();

        Assert.Equal((_recording, 20), (result.GetProperty("file").GetString(), result.GetProperty("durationSeconds").GetInt32()));
        Assert.Equal("""[{"onset":6,"raisedAt":10,"end":12}]""", result.GetProperty("alarms").GetRawText());
        var epochs = result.GetProperty("epochs");
        Assert.Matches(
            """^{"start":8,"level":"VeryHigh","score":1\.\d+,"svdLevel":"\w+","codes":\[("[UWXYZ]{7}",?){4}\],"quality":"good"}$""",
            epochs[4].GetRawText());
        Assert.Matches(
            """^{"start":18,"level":null,"score":null,"svdLevel":null,.*"quality":"no signal: F7-T7 flat, """, epochs[9].GetRawText());
        Assert.Contains("2 of 10 epochs could not be judged", result.GetProperty("warnings")[0].GetString());
    }

    [Fact]
    public void A_person_sees_the_course_of_the_risk_and_each_alarm()
    {
        var run = Tool.Run("analyze", _recording, "--model", _model);
        Assert.Matches(@"\|\.\.\.###.\.\?\?\|", run.Out);
        Assert.Contains("ALARM   from 0:00:06 to 0:00:12, raised at 0:00:10", run.Out);
    }

    [Fact]
    public void A_signal_lost_just_after_an_alarm_is_shown_as_urgent()
    {
        var epochs = Tool.Run("analyze", _recording, "--model", _model, "--json").Json().GetProperty("epochs").EnumerateArray();

        Assert.Equal(
            [16, 18], epochs.Where(epoch => epoch.TryGetProperty("urgent", out _)).Select(epoch => epoch.GetProperty("start").GetInt32()));
        Assert.Contains("URGENT  from 0:00:16 to 0:00:20", Tool.Run("analyze", _recording, "--model", _model).Out);
    }

    [Theory]
    [InlineData(0.001, "mV")]
    [InlineData(1000, "nV")]
    public void Signals_that_are_out_by_a_thousand_get_advice_on_the_unit(double factor, string unit)
    {
        var noise = new Random(1);
        var rows = Enumerable.Range(0, 2500).Select(n => FormattableString.Invariant($"{n * 4},{factor * 80 * noise.NextDouble()}"));
        string path = _folder.Write("scaled.csv", $"time (ms),Cz\n{string.Join('\n', rows)}\n");

        Assert.Contains($"if their unit is {unit}, state it with --unit", Tool.Run("analyze", path, "--channels", "Cz,Cz,Cz,Cz").Error);
    }

    [Fact]
    public void A_lower_sensitivity_lowers_the_levels()
    {
        Assert.DoesNotContain("VeryHigh", Tool.Run("analyze", _recording, "--model", _model, "--sensitivity", "-5").Out);
        Assert.Equal(2, Tool.Run("analyze", _recording, "--sensitivity", "6").ExitCode);
    }

    [Fact]
    public void Events_and_the_table_hold_the_same_alarm()
    {
        string events = _folder.PathOf("alarms.tsv"), table = _folder.PathOf("epochs.csv");

        Assert.Equal(0, Tool.Run("analyze", _recording, "--model", _model, "--events", events, "--csv", table).ExitCode);

        Assert.Equal([new(6, 12)], EventFile.Read(events).Seizures);
        string[][] rows = [.. File.ReadLines(table).Select(line => line.Split(','))];
        Assert.Equal(["file", "start", "level", "score", "svdLevel", "alarm", "quality", .. SyntheticModel.Temporal], rows[0]);
        Assert.Equal(["8", "10"], rows.Where(row => row[5] == "1").Select(row => row[1]));
    }

    [Fact]
    public void A_bad_file_fails_the_batch_without_costing_the_others_their_results()
    {
        var run = Tool.Run("analyze", _folder.PathOf("absent.edf"), _recording, _recording, "--json");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("absent.edf", run.Error);
        Assert.Equal(2, run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
    }

    [Fact]
    public void No_output_replaces_an_input_or_another_output()
    {
        byte[] before = File.ReadAllBytes(_recording);
        string output = _folder.PathOf("both.txt");

        Assert.NotEqual(0, Tool.Run("analyze", _recording, "--csv", _recording).ExitCode);
        Assert.NotEqual(0, Tool.Run("analyze", _recording, "--model", _model, "--events", _model).ExitCode);
        Assert.Equal(2, Tool.Run("analyze", _recording, "--csv", output, "--events", output).ExitCode);
        Assert.Equal(2, Tool.Run("analyze", _recording, _recording, "--events", output).ExitCode);
        Assert.Equal(before, File.ReadAllBytes(_recording));
        Assert.False(File.Exists(output));
    }

    [Fact]
    public void The_table_of_epochs_replaces_an_earlier_one_but_no_table_of_samples()
    {
        string samples = _folder.PathOf("samples.csv"), epochs = _folder.PathOf("epochs.csv");
        Tool.Run("convert", _recording, samples);
        string before = File.ReadAllText(samples);

        Assert.Contains("already holds a recording", Tool.Run("analyze", "--csv", samples, _recording).Error);
        Assert.Equal(before, File.ReadAllText(samples));
        Assert.All(Enumerable.Range(0, 2), _ => Assert.Equal(0, Tool.Run("analyze", _recording, "--csv", epochs).ExitCode));
    }

    [Fact]
    public void Short_gaps_are_bridged_and_the_time_that_a_longer_one_costs_is_told()
    {
        var rows = Enumerable.Range(0, 2500).Where(n => n is not (300 or (>= 750 and < 1000)))
            .Select(n => $"{n * 4},{20 * Math.Sin(n / 4.0):0}");
        string path = _folder.Write("dropped.csv", $"time (ms),Cz (uV)\n{string.Join('\n', rows)}\n");

        var run = Tool.Run("analyze", path, "--channels", "Cz,Cz,Cz,Cz", "--events", _folder.PathOf("alarms.tsv"));

        Assert.Contains("bridged 1 short gap", run.Error);
        Assert.Contains("gaps leave 2 s outside any epoch and unjudged", run.Error);
        Assert.Contains("cannot mark time that was not judged", run.Error);
    }

    [Fact]
    public void A_column_whose_blanks_cost_rows_is_named()
    {
        var rows = Enumerable.Range(0, 1000).Select(n => $"{n * 4},{n % 40},{(n is >= 600 and < 700 ? "" : "97")}");
        string path = _folder.Write("blanks.csv", $"time (ms),Cz (uV),SpO2\n{string.Join('\n', rows)}\n");

        Assert.Contains("100 rows, first at line 602 in 'SpO2'", Tool.Run("analyze", path, "--channels", "Cz,Cz,Cz,Cz").Error);
    }

    [Fact]
    public void No_output_replaces_another_recording_or_the_true_seizures()
    {
        string other = _folder.PathOf("other.edf"), labels = _folder.Write("=night_events.tsv", "onset\tduration\teventType\n3\t9\tsz\n");
        File.Copy(_recording, other);

        Assert.Contains("already holds a recording", Tool.Run("analyze", "--report", other, _recording).Error);
        Assert.Contains("holds the true seizures", Tool.Run("analyze", _recording, "--events", labels).Error);

        Assert.Equal(File.ReadAllBytes(_recording), File.ReadAllBytes(other));
        Assert.Equal([new(3, 12)], EventFile.Read(labels).Seizures);
    }

    [Fact]
    public void Alarms_written_where_labels_belong_get_a_warning()
    {
        const string Warning = "will now be read as the true seizures";

        Assert.DoesNotContain(Warning, Tool.Run("analyze", _recording, "--events", _folder.PathOf("alarms.tsv")).Error);
        Assert.Contains(Warning, Tool.Run("analyze", _recording, "--events", _folder.PathOf("=night_events.tsv")).Error);
    }

    [Fact]
    public void The_built_in_model_can_be_named() =>
        Assert.Equal(Tool.Run("analyze", _recording).Out, Tool.Run("analyze", _recording, "--model", "built-in").Out);

    [Theory]
    [InlineData("analyze", "'--modle' is not an option")]
    [InlineData("anlyze", "'anlyze' is not a command")]
    public void A_misspelt_call_gives_no_result(string command, string reason)
    {
        var run = Tool.Run(command, _recording, "--modle", _model);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(reason, run.Error);
    }

    [Fact]
    public void A_damaged_model_is_refused_with_its_name_and_the_reason()
    {
        File.WriteAllBytes(_model, File.ReadAllBytes(_model)[..^1]);
        var run = Tool.Run("analyze", _recording, "--model", _model);
        Assert.Equal((1, ""), (run.ExitCode, run.Out));
        Assert.Matches(@"amplitude\.eegm.*checksum", run.Error);
    }
}
