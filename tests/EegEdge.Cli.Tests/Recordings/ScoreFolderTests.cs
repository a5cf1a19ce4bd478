using System.Text.Json;

namespace EegEdge.Cli.Tests.Recordings;

public sealed class ScoreFolderTests : IDisposable
{
    private const string Header = "onset\tduration\teventType\trecordingDuration\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_last_line_is_the_total_of_a_tree_of_event_files()
    {
        Put("truth/sub-01/eeg/sub-01_run-1_events.tsv", Header + "100\t60\tsz\t3600\n");
        Put("found/sub-01/eeg/sub-01_run-1_events.tsv", Header + "110\t20\tsz\t3600\n2000\t10\tsz\t3600\n");
        Put("truth/sub-02/eeg/sub-02_run-1_events.tsv", Header + "500\t60\tsz\t7200\n");
        Put("found/sub-02_run-1_eeg.tsv", Header + "0\t7200\tbckg\t7200\n");

        var lines = Score();

        Assert.Equal(["sub-01", "sub-02", null], lines.Select(line => line.GetProperty("subject").GetString()));
        Assert.Equal((1, 1, 1, 8), Figures(lines[^1]));
        Assert.Equal((1, 1, 0, 24), Figures(Score("--exclude", "sub-02")[^1]));
    }

    [Fact]
    public void A_recording_without_detections_loses_its_seizures_and_adds_no_quiet_hours()
    {
        Array.ForEach(
            ["01", "02", "03"], run => EdfFile.Write(_folder.PathOf($"truth/chb01/chb01_{run}.edf"), ["A"], 1, [new float[3600]]));
        Put("truth/chb01/chb01_04.edf", "damaged");
        Put("truth/chb01/chb01-summary.txt", "File Name: chb01_02.edf\nSeizure Start Time: 96 seconds\nSeizure End Time: 136 seconds\n");
        Put("found/chb01/chb01_01_events.tsv", Header + "110\t20\tsz\t3600\n");
        Put("found/chb01/chb01_03_events.tsv", Header + "0\t3600\tbckg\t3600\n");

        var total = Score()[^1];

        Assert.Equal((0, 1, 1, 12), Figures(total));
        Assert.Matches("Skipped chb01/chb01_04.edf.*no detections for.*chb01_02.edf", total.GetProperty("warnings").ToString());
    }

    [Fact]
    public void The_user_names_the_references_marks()
    {
        Put("truth/a_events.tsv", Header + "100\t0\tspell\t3600\n400\t0\tcalm\t3600\n");
        Put("found/a_events.tsv", Header + "380\t10\tsz\t3600\n");

        Assert.Equal((1, 0, 0, 0), Figures(Score("--onset-mark", "spell", "--end-mark", "calm")[^1]));
    }

    [Fact]
    public void Detections_inside_the_data_set_are_not_taken_for_labels()
    {
        Put("a_events.tsv", Header + "100\t60\tsz\t3600\n");
        Put("found/a_events.tsv", Header + "110\t20\tsz\t3600\n");

        Assert.Equal(2, Tool.Run("score", _folder.Root, _folder.PathOf("found"), "--json").Out.Count(letter => letter == '\n'));
    }

    [Fact]
    public void Trees_that_do_not_mirror_each_other_are_refused()
    {
        Put("truth/a_events.tsv", Header);
        Put("found/b_events.tsv", Header);

        Assert.Contains("such as a_events.tsv", Tool.Run("score", _folder.PathOf("truth"), _folder.PathOf("found")).Error);
        Assert.Equal(2, Tool.Run("score", _folder.PathOf("truth"), _folder.PathOf("found/b_events.tsv")).ExitCode);
    }

    private static (int, int, int, double) Figures(JsonElement line) => (
        line.GetProperty("truePositives").GetInt32(),
        line.GetProperty("falsePositives").GetInt32(),
        line.GetProperty("falseNegatives").GetInt32(),
        line.GetProperty("falseAlarmsPerDay").GetDouble());

    private JsonElement[] Score(params string[] options)
    {
        var run = Tool.Run(["score", _folder.PathOf("truth"), _folder.PathOf("found"), "--json", .. options]);
        Assert.True(run.ExitCode == 0, run.Error);
        return [.. run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonDocument.Parse(line).RootElement)];
    }

    private void Put(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_folder.PathOf(name)));
        _folder.Write(name, text);
    }
}
