using System.Text.Json;
using EegEdge.Recordings;

namespace EegEdge.Cli.Tests.Recordings;

public sealed class InfoAndConvertTests : IDisposable
{
    private const string Note = "[red]\u009B2J <b>";

    private readonly TempFolder _folder = new();
    private readonly string _edf;

    public InfoAndConvertTests()
    {
        _edf = _folder.PathOf("a.edf");
        EdfFile.Write(_edf, ["F7", "T7"], 256, [new float[512], new float[512]], [new Annotation(0.5, 1, Note)]);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Info_describes_a_model_whatever_its_name_and_refuses_a_damaged_one()
    {
        string path = _folder.PathOf("model");
        byte[] bytes = File.ReadAllBytes(Repository.PathOf("models/default.eegm"));
        File.WriteAllBytes(path, bytes);

        Assert.Contains("F7-T7, T7-P7, F8-T8, T8-P8", Tool.Run("info", path).Out);
        Assert.Equal(bytes.Length, Tool.Run("info", path, "--json").Json().GetProperty("bytes").GetInt32());

        File.WriteAllBytes(path, bytes[..^9]);
        Assert.Equal(1, Tool.Run("info", path).ExitCode);
    }

    [Fact]
    public void Info_describes_the_built_in_model() => Assert.Contains("F7-T7, T7-P7, F8-T8, T8-P8", Tool.Run("info", "built-in").Out);

    [Fact]
    public void Info_shows_what_it_takes_as_a_seizure_within_100_columns()
    {
        string path = _folder.PathOf("marked.edf");
        EdfFile.Write(path, ["A"], 1, [new float[300]], [new(100, 0, "eeg onset"), new(160, 0, "offset"), new(200, 0, new('x', 300))]);

        var run = Tool.Run("info", path);

        Assert.Contains("1 seizure, according to its annotations", run.Out);
        Assert.All(run.Out.Split('\n').Where(line => !line.Contains(path)), line => Assert.InRange(line.Length, 0, 100));
        Assert.Equal("[{\"onset\":100,\"duration\":60}]", Tool.Run("info", path, "--json").Json().GetProperty("seizures").ToString());
        Assert.Equal(0, Tool.Run("info", path, "--json", "--onset-mark", "spell").Json().GetProperty("seizures").GetArrayLength());
    }

    [Fact]
    public void The_tool_names_its_own_flag_where_the_library_names_a_setting() =>
        Assert.Contains("with --rate, as in --rate 256", Tool.Run("info", _folder.Write("bare.txt", "1\n2\n3\n")).Error);

    [Fact]
    public void Info_gives_the_promised_JSON()
    {
        var info = Tool.Run("info", _edf, "--json").Json();
        var note = info.GetProperty("annotations")[0];

        Assert.Equal(2, info.GetProperty("durationSeconds").GetDouble());
        Assert.Equal("""{"label":"T7","rate":256,"unit":"uV"}""", info.GetProperty("channels")[1].GetRawText());
        Assert.Equal((0.5, 1), (note.GetProperty("onset").GetDouble(), note.GetProperty("duration").GetDouble()));
        Assert.Equal("[red] 2J <b>", note.GetProperty("text").GetString());
        Assert.Equal(0, info.GetProperty("warnings").GetArrayLength());
    }

    [Fact]
    public void Info_shows_a_files_text_as_text()
    {
        var result = Tool.Run("info", _folder.Write("a.csv", "time,[red]A\u001B[2J\n0,1\n0.004,2\n"));

        Assert.Contains("[red]A [2J", result.Out);
        Assert.DoesNotContain('\u001B', result.Out + result.Error);
    }

    [Fact]
    public void One_bad_file_does_not_stop_the_others()
    {
        var result = Tool.Run("info", _folder.PathOf("missing.edf"), _edf, "--json");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("missing.edf does not exist", result.Error);
        Assert.Equal(_edf, JsonDocument.Parse(result.Out).RootElement.GetProperty("file").GetString());
    }

    [Fact]
    public void Convert_takes_the_rate_the_unit_and_the_channels()
    {
        string table = _folder.Write("a.txt", "1 5\n2 7\n"), output = _folder.PathOf("b.CSV");

        var result = Tool.Run("convert", table, output, "--rate", "2", "--unit", "mV", "--channels", "2-1");

        Assert.Equal((0, ""), (result.ExitCode, result.Out));
        Assert.Equal("time,2-1 (uV)\n0,4000\n0.5,5000\n", File.ReadAllText(output));
    }

    [Fact]
    public void Convert_never_overwrites_its_input()
    {
        byte[] before = File.ReadAllBytes(_edf);

        var result = Tool.Run("convert", _edf, _edf);

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("also an input", result.Error);
        Assert.Equal(before, File.ReadAllBytes(_edf));
    }

    [Theory]
    [InlineData("info a.edf --rate 0", "--rate is '0'")]
    [InlineData("info a.edf --rate 173,61", "such as 173.61")]
    [InlineData("info a.edf --unit amps", "nV, uV, mV or V")]
    [InlineData("info a.edf --jsno", "--jsno")]
    [InlineData("convert a.edf b.xlsx", ".edf, .bdf or .csv")]
    [InlineData("convert a.edf b.edf --channels F7,,T7", "empty name")]
    public void A_wrong_call_says_what_is_right(string call, string expected)
    {
        var result = Tool.Run(call.Split(' '));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(expected, result.Error);
    }
}
