using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace EegEdge.Cli.Tests;

public class FeaturesCommandTests(StudyData data) : IClassFixture<StudyData>
{
    [Theory]
    [InlineData("apen", 6, "A5")]
    [InlineData("glcm", 4, "contrast")]
    [InlineData("subband", 20, "A4 mean")]
    public void A_bonn_file_is_one_segment_and_needs_no_rate(string set, int count, string firstName)
    {
        var json = Tool.Run("features", data.Folder.PathOf("bonn/Z/Z001.txt"), "--set", set, "--json").Json();

        Assert.Equal(count, json.GetProperty("names").GetArrayLength());
        Assert.Equal(firstName, json.GetProperty("names")[0].GetString());
        Assert.Equal(count, Assert.Single(json.GetProperty("values").Deserialize<double[][]>()).Length);
    }

    [DataFact]
    public void The_first_row_of_the_glcm_papers_table_is_printed() =>
        Assert.Matches(
            @"24\.281[23] +-0\.008 +0\.2584 +0\.5664", Tool.Run("features", RealData.PathOf("bonn/Z/Z001.txt"), "--set", "glcm").Out);

    [Fact]
    public void A_recording_gives_a_row_for_each_window_of_each_channel()
    {
        var result = Tool.Run("features", data.Folder.PathOf("0.edf"), "--set", "subband", "--method", "emd", "--window", "8", "--csv");

        Assert.StartsWith("channel,start,IMF1 mean,", result.Out);
        Assert.Equal(
            ["P3-O1 0", "P3-O1 8", "P4-O2 0", "P4-O2 8"],
            result.Out.TrimEnd().Split('\n').Skip(1).Select(line => string.Join(' ', line.Split(',')[..2])));
    }

    [Fact]
    public void A_wide_table_comes_in_blocks_that_fit_100_columns_and_lose_no_figure()
    {
        string[] call = ["features", data.Folder.PathOf("0.edf"), "--set", "subband"];
        var json = Tool.Run([.. call, "--json"]).Json();

        string[] lines = Tool.Run(call).Out.Split(Environment.NewLine);
        string[][] rows = [.. lines.Select(line => Regex.Split(line.Trim(), " {2,}"))];

        Assert.All(lines, line => Assert.InRange(line.Length, 0, 100));
        Assert.Equal(
            json.GetProperty("names").Deserialize<string[]>(),
            rows.Where(row => row is ["channel", "start", ..]).SelectMany(row => row[2..]));
        Assert.Equal(
            json.GetProperty("values")[0].Deserialize<double[]>(),
            rows.Where(row => row is ["P3-O1", "0", ..]).SelectMany(row => row[2..]).Select(Number),
            (exact, shown) => Math.Abs(exact - shown) < 1e-4);

        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_figure_that_rounds_to_zero_has_no_sign()
    {
        string list = data.Folder.Write("faint.txt", string.Join('\n', Enumerable.Range(0, 500).Select(i => $"-0.000000{i * i % 97:00}")));
        string[] call = ["features", list, "--set", "subband", "--rate", "100"];

        Assert.InRange(Tool.Run([.. call, "--json"]).Json().GetProperty("values")[0][0].GetDouble(), -4e-5, -1e-12);
        Assert.DoesNotMatch(@"-0\s", Tool.Run(call).Out);
    }

    [Fact]
    public void A_bare_list_of_samples_needs_a_rate_only_where_the_features_do()
    {
        string list = data.Folder.Write("list.txt", string.Join('\n', Enumerable.Range(0, 1000).Select(i => i * i % 97)));

        var entropy = Tool.Run("features", list, "--set", "apen", "--json").Json();

        Assert.Equal(JsonValueKind.Null, entropy.GetProperty("segments")[0].GetProperty("start").ValueKind);
        Assert.Contains("--rate", Tool.Run("features", list, "--set", "subband").Error);
        Assert.Equal(
            2, Tool.Run("features", list, "--set", "subband", "--rate", "100", "--json").Json().GetProperty("values").GetArrayLength());
    }

    [Theory]
    [InlineData("--channels P3-O1", 2, "--set")]
    [InlineData("--set glcm --m 3", 2, "--m does not apply")]
    [InlineData("--set apen --window -1", 2, "--window")]
    [InlineData("--set apen --window 0.1", 1, "choose a --window")]
    [InlineData("--set apen --window 60", 1, "give a longer recording")]
    [InlineData("--set apen --channels F7-T7", 1, "P4-O2")]
    public void A_wrong_call_gets_one_sentence(string arguments, int exitCode, string cause)
    {
        var result = Tool.Run(["features", data.Folder.PathOf("0.edf"), .. arguments.Split(' ')]);

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Out));
        Assert.Contains(cause, result.Error);
    }
}
