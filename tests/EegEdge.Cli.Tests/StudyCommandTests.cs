using System.Text.Json;

namespace EegEdge.Cli.Tests;

public class StudyCommandTests(StudyData data) : IClassFixture<StudyData>
{
    [Fact]
    public void Apen_lssvm_gives_a_row_for_every_setting()
    {
        var rows = Rows("apen-lssvm", data.Bonn);

        Assert.Equal(["A-E", "B-E", "C-E", "D-E", "ACD-E", "ABCD-E"], Distinct(rows, "case"));
        Assert.Equal(["linear", "polynomial", "rbf"], Distinct(rows, "kernel"));
        Assert.Equal(["2", "3"], Distinct(rows, "m"));
        Assert.Equal(["all", "D1", "D2", "D3", "D4", "D5", "A5"], Distinct(rows, "bands"));
        Assert.Equal(["10-fold", "60/40"], Distinct(rows, "validation"));
        Assert.Equal(6 * 3 * 2 * 7 * 2, rows.Length);
        Assert.Equal(["1"], Distinct(rows.Where(row => row.GetProperty("bands").ValueEquals("all")), "accuracy"));
    }

    [Fact]
    public void Glcm_mlp_repeats_with_its_seed_and_prints_the_papers_figure()
    {
        string[] call = ["study", "glcm-mlp", data.Bonn, "--splits", "3", "--seed", "7"];

        var result = Tool.Run(call);

        Assert.Matches(@"amplitude form +3 +100\.0", result.Out);
        Assert.Matches(@"as published +1 +85\.0", result.Out);
        Assert.Contains("3 of 3", result.Error);
        Assert.Equal(result.Out, Tool.Run(call).Out);
    }

    [Fact]
    public void Subband_knn_reports_each_subject_and_their_mean_as_json_and_csv()
    {
        string csv = data.Folder.PathOf("knn.csv");

        var rows = Rows("subband-knn", data.Manifest, "--csv", csv);

        Assert.Equal(["p1", "=p2", "mean"], Distinct(rows, "subject"));
        Assert.Equal(["shuffled", "by-seizure"], Distinct(rows, "validation"));
        Assert.Equal(["1"], Distinct(rows.Where(row => row.GetProperty("method").ValueEquals("wavelet")), "auc"));
        string[] lines = File.ReadAllLines(csv);
        Assert.Equal(rows[0].EnumerateObject().Select(field => field.Name), lines[0].Split(','));
        Assert.Equal("wavelet,shuffled,3,'=p2,8,0,0,8,1,1,1,1,,", lines[2]);
    }

    [Fact]
    public void Risk_levels_tries_every_front_end_with_every_classifier()
    {
        var rows = Rows("risk-levels", data.Manifest, "--channels", "P3-O1,P4-O2");

        Assert.Equal(["haar", "db2", "db4", "sym8", "occo"], Distinct(rows, "frontEnd"));
        Assert.Equal(
            ["hard", "soft heursure", "soft minimax", "soft rigrsure", "soft sqtwolog", "flat", "parabolic"], Distinct(rows, "variant"));
        Assert.Equal(["code-converter", "svd", "em", "mem", "pca"], Distinct(rows, "classifier"));
        Assert.Equal(22 * 5, rows.Length);
        Assert.Equal(["25"], Distinct(rows.Where(row => row.GetProperty("frontEnd").ValueEquals("db2")), "qv"));
    }

    [Fact]
    public void The_csv_never_replaces_an_input()
    {
        Assert.Contains("also an input", Tool.Run("study", "subband-knn", data.Manifest, "--csv", data.Folder.PathOf("3.edf")).Error);
        Assert.Contains("also an input", Tool.Run("study", "glcm-mlp", data.Bonn, "--csv", data.Folder.PathOf("bonn/Z/Z001.txt")).Error);
    }

    [Theory]
    [InlineData("glcm nowhere", 2, "glcm-mlp")]
    [InlineData("glcm-mlp nowhere --k 5", 2, "--k does not apply to glcm-mlp")]
    [InlineData("glcm-mlp nowhere --splits 0", 2, "--splits is 0")]
    [InlineData("glcm-mlp nowhere --json --csv", 2, "give --csv a file")]
    [InlineData("apen-lssvm nowhere", 1, "nowhere does not exist")]
    [InlineData("risk-levels nowhere.csv", 1, "nowhere.csv")]
    public void A_wrong_call_gets_one_sentence(string arguments, int exitCode, string cause)
    {
        var result = Tool.Run(["study", .. arguments.Split(' ')]);

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Out));
        Assert.Contains(cause, result.Error);
    }

    private static JsonElement[] Rows(params string[] arguments) =>
        [.. Tool.Run(["study", "--json", .. arguments]).Json().GetProperty("rows").EnumerateArray()];

    private static IEnumerable<string> Distinct(IEnumerable<JsonElement> rows, string field) =>
        rows.Select(row => row.GetProperty(field).ToString()).Distinct();
}
