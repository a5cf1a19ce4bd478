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
            ["Risk over time", "Alarm 1", "Alarm 2", "Alarm 3", "Code letters"],
            page.Descendants("h2").Select(title => title.Value.Split(':')[0]).Where(title => title != "Marks"));
        Assert.Equal(5, page.Descendants("svg").Count());
        Assert.All(page.Descendants("code"), word => Assert.Matches("^[UWXYZ]{7}$", word.Value));
    }

    [Fact]
    public void An_analysis_draws_labels_and_marks_and_shows_a_missed_seizure_by_the_clock()
    {
        string file = clips.NewPath("edf");
        var noise = new Random(1);
        float[][] quiet =
            Array.ConvertAll(SyntheticModel.Temporal, _ => Array.ConvertAll(new float[128 * 120], _ => 30 * noise.NextSingle()));
        Annotation[] notes = [new(20, 0, Hostile), new(70, 15, "seizure")];
        RecordingWriter.Write(file, SyntheticModel.Temporal, 128, quiet, notes, new(2024, 5, 1, 23, 59, 0));

        var page = Report("analyze", file);

        Assert.Equal(
            ["Risk over time", "Missed seizure 1: 0:01:10 to 0:01:25", "Marks", "Code letters"],
            page.Descendants("h2").Select(title => title.Value));
        var risk = page.Descendants("svg").First();
        var label = risk.Elements("rect").Single(bar => bar.Attribute("fill").Value == Palette.Seizure);
        Assert.Equal(70, 120 * ((double)label.Attribute("x") - TimeChart.Left) / (TimeChart.Right - TimeChart.Left), 0.01);
        Assert.Contains(risk.Elements("text"), text => text.Value.StartsWith("</td><script>", StringComparison.Ordinal));
        Assert.Contains(risk.Elements("text"), text => text.Value == "00:00:10");
        Assert.Contains("labelled from 0:01:10 (time of day 00:00:10)", page.Value);
        Assert.Contains(page.Descendants("td"), cell => cell.Value == Hostile);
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
        Assert.Matches("Not analysed: [^<]*absent.edf(?s:.*)a1-bg.edf</a>", File.ReadAllText(path));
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
