using System.Text.RegularExpressions;
using System.Xml.Linq;
using EegEdge.Recordings;
using EegEdge.Reports.Charts;

namespace EegEdge.Cli.Tests.Training;

public class ReportTests(SyntheticClips clips) : IClassFixture<SyntheticClips>
{
    private const string Hostile = "</td><script>alert(1)</script>&{0}";

    [Fact]
    public void An_analysis_shows_the_risk_the_codes_and_the_EEG_at_each_alarm()
    {
        string file = clips.Folder.PathOf(clips.Record("a&b.edf", 120, (0, 12), (60, 80), (108, 120)));

        var page = Report("analyze", file, "--model", clips.General);

        Assert.EndsWith("a&b.edf", page.Descendants("h1").Single().Value);
        Assert.Equal(
            ["Risk over time", "Code letters", "Alarm 1", "Alarm 2", "Alarm 3"],
            page.Descendants("h2").Select(title => title.Value.Split(':')[0]));
        Assert.All(page.Descendants("section"), section => Assert.Single(section.Descendants("svg")));
        Assert.All(page.Descendants("code"), word => Assert.Matches("^[UWXYZ]{7}$", word.Value));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(20)]
    public void A_recording_without_signal_is_never_shown_as_free_of_alarms(int seconds)
    {
        string file = clips.NewPath("edf");
        EdfFile.Write(file, SyntheticModel.Temporal, 128, Array.ConvertAll(SyntheticModel.Temporal, _ => new float[128 * seconds]));

        var page = Report("analyze", file);

        Assert.Equal(["Unknown", "Not judged"], page.Descendants("dd").Take(2).Select(tile => tile.Element("b").Value));
    }

    [Fact]
    public void A_file_that_failed_is_named_among_the_others()
    {
        string path = clips.NewPath("html");

        var result = Tool.Run("analyze", clips.Folder.PathOf("a1-bg.edf"), clips.Folder.PathOf("absent.edf"), "--report", path);

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("a1-bg.edf</h1>(?s:.*)absent.edf</h1>.*Not analysed", File.ReadAllText(path));
    }

    [Fact]
    public void A_validation_keeps_the_manifest_text_as_text()
    {
        string manifest = clips.Manifest($"a1-sz.edf,{Hostile},seizure,,", $"a2-sz.edf,{Hostile},background,,{Hostile}");

        var page = Report("validate", manifest, "--model", clips.General);

        Assert.Contains(page.Descendants("td"), cell => cell.Value == Hostile);
        Assert.Contains(page.Descendants("td"), cell => cell.Value == "a2-sz.edf");
        Assert.EndsWith(Hostile, page.Descendants("svg").Single().Attribute("aria-label").Value);
    }

    [Fact]
    public void The_EEG_shown_is_the_right_stretch_without_offset_or_mains()
    {
        static double Wanted(double time) => 50 * Math.Sin(2 * Math.PI * (5 + (time / 20)) * time);
        string file = clips.NewPath("bdf");
        float[] signal = [.. Enumerable.Range(0, 250 * 60)
            .Select(i => (float)(Wanted(i / 250.0) + 20_000 + (1000 * Math.Sin(2 * Math.PI * 50 * i / 250))))];
        EdfFile.Write(file, ["F7-T7"], 250, [signal]);

        var windows = EegWindow.Read(Recording.Open(file).Select(["F7-T7"]), [new(10, 30), new(24, 44)], default);

        Assert.All(windows, window => Assert.All(
            Enumerable.Range(500, 4000), i => Assert.Equal(Wanted(window.Span.Start + (i / 250.0)), window.Signals[0][i], 2.0)));
    }

    /// <summary>Checks that the page stands alone and is well formed, and gives its body.</summary>
    private XElement Report(params string[] args)
    {
        string path = clips.NewPath("html");
        Tool.Run([.. args, "--report", path, "--json"]).Json();
        string html = File.ReadAllText(path);
        var body = XElement.Parse(Regex.Match(html, "<body>(?s:.*)</body>").Value);

        Assert.DoesNotMatch("<script|<link|https?:|@import|NaN", Regex.Replace(html, "base64,[^\"]*", ""));
        Assert.All(
            body.Descendants().Attributes().Where(link => link.Name.LocalName is "href" or "src"),
            link => Assert.StartsWith("data:", link.Value));
        return body;
    }
}
