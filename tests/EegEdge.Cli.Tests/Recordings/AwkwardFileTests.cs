using System.Text.Json;

namespace EegEdge.Cli.Tests.Recordings;

/// <summary>One real seizure, saved in the ways that trip readers.</summary>
public sealed class AwkwardFileTests
{
    private static readonly Lazy<string[]> CleanLevels = new(() => Levels(Analyze("clean.edf").Json()));

    [DataTheory]
    [InlineData("clean.csv", "microvolts are assumed")]
    [InlineData("label-twice.edf", "More than one channel")]
    [InlineData("dummy-channels.edf", "")]
    [InlineData("record-count-unknown.edf", "number of data records")]
    [InlineData("last-record-cut.edf", "are lost")]
    [InlineData("impossible-start-time.edf", "12.00.75")]
    [InlineData("millivolts.edf", "")]
    [InlineData("slower-ecg.edf", "")]
    [InlineData("referential-old-names.edf", "")]
    [InlineData("latin1-annotation.edf", "")]
    public void Each_gives_the_clean_files_levels(string file, string warning)
    {
        var result = Analyze(file).Json();
        string warnings = string.Concat(result.GetProperty("warnings").EnumerateArray());

        Assert.Equal(10, CleanLevels.Value.Count(level => level is not null));
        Assert.Equal(CleanLevels.Value, Levels(result));
        Assert.Equal(warning.Length == 0, warnings.Length == 0);
        Assert.Contains(warning, warnings);
    }

    [DataFact]
    public void No_epoch_spans_the_gap() => Assert.Equal(
        [0, 2, 4, 6, 8, 110, 112, 114, 116, 118],
        Analyze("gap.edf").Json().GetProperty("epochs").EnumerateArray().Select(epoch => epoch.GetProperty("start").GetDouble()));

    [DataFact]
    public void A_Latin_1_annotation_is_read() =>
        Assert.Contains("Début de crise", Tool.Run("info", RealData.PathOf("awkward/latin1-annotation.edf")).Out);

    [DataFact]
    public void An_unreadable_unit_is_refused_until_it_is_stated()
    {
        var refusal = Analyze("unit-unreadable.edf");

        Assert.Equal(1, refusal.ExitCode);
        Assert.Matches("'.V'.*--unit", refusal.Error);
        Assert.Equal(CleanLevels.Value, Levels(Analyze("unit-unreadable.edf", "--unit", "uV").Json()));
    }

    [DataFact]
    public void A_railed_recording_has_no_level_and_no_alarm()
    {
        var result = Analyze("railed.edf").Json();

        Assert.Equal(new string[10], Levels(result));
        Assert.Equal(0, result.GetProperty("alarms").GetArrayLength());
    }

    private static ToolResult Analyze(string file, params string[] options) =>
        Tool.Run(["analyze", RealData.PathOf($"awkward/{file}"), "--json", .. options]);

    private static string[] Levels(JsonElement result) =>
        [.. result.GetProperty("epochs").EnumerateArray().Select(epoch => epoch.GetProperty("level").GetString())];
}
