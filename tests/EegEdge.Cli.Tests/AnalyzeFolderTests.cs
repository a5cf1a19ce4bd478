using System.Text.RegularExpressions;
using EegEdge.Recordings.Labels;

namespace EegEdge.Cli.Tests;

/// <summary>A synthetic BIDS tree: one seizure that the model finds, one that it misses, and a damaged file.</summary>
public sealed class AnalyzeFolderTests : IDisposable
{
    private const string Loud = "sub-01/eeg/sub-01_task-a-name-long-enough-to-overflow-a-column_run-01";
    private const string Quiet = "sub-02/eeg/sub-02_run-01";

    private readonly TempFolder _folder = new();
    private readonly string _model;
    private readonly string _data;

    public AnalyzeFolderTests()
    {
        File.WriteAllBytes(_model = _folder.PathOf("amplitude.eegm"), SyntheticModel.Create().ToBytes());
        _data = _folder.PathOf("data");
        foreach (var (name, microvolts) in new[] { (Loud, 600), (Quiet, 10) })
        {
            float[] signal = [.. Enumerable.Range(0, 20 * 256)
                .Select(n => (n / 256 is >= 6 and < 12 ? microvolts : 10) * MathF.Sin(n * 0.22f))];
            EdfFile.Write($"{_data}/{name}_eeg.edf", SyntheticModel.Temporal, 256, [signal, signal, signal, signal]);
            File.WriteAllText($"{_data}/{name}_events.tsv", "onset\tduration\teventType\n5\t8\tsz\n");
        }

        File.WriteAllText($"{_data}/sub-02/eeg/sub-02_run-02_eeg.edf", "damaged");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_terminal_ends_with_a_summary_that_fits_100_columns()
    {
        var run = Analyze();

        string summary = run.Out[run.Out.IndexOf("To look at", StringComparison.Ordinal)..];
        Assert.Equal(0, run.ExitCode);
        Assert.Matches("warning: Skipped: .*sub-02_run-02_eeg.edf", run.Error);
        Assert.Contains("seizure from 0:00:05 to 0:00:13, MISSED", run.Out);
        Assert.Matches(
            @"In all: 2 files, 40 s, 100% of it judged\s+Alarms  1 in 1 file\s+Labels  1 of 2 seizures found.*\s+Failed  1 file",
            summary);
        Assert.All(summary.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
    }

    [Fact]
    public void JSON_is_a_line_for_each_file_and_nothing_more()
    {
        Assert.Equal(2, Analyze("--json").Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
        Assert.Contains("sub-01", Analyze("--json", "--exclude", "sub-02").Json().GetProperty("file").GetString());
    }

    [Fact]
    public void Event_files_mirror_the_tree_and_never_replace_its_labels()
    {
        Assert.Equal(0, Analyze("--events-dir", _folder.PathOf("found")).ExitCode);
        Assert.Equal([new(6, 12)], EventFile.Read(_folder.PathOf($"found/{Loud}_events.tsv")).Seizures);
        Assert.Empty(EventFile.Read(_folder.PathOf($"found/{Quiet}_events.tsv")).Seizures);

        Assert.Contains("holds the true seizures", Analyze("--events-dir", _data).Error);
        Assert.Equal([new(5, 13)], EventFile.Read($"{_data}/{Loud}_events.tsv").Seizures);
    }

    [Fact]
    public void The_report_is_an_index_whose_links_lead_to_a_page_each_and_back()
    {
        string index = _folder.PathOf("all #1.html");

        Analyze("--report", index);

        string[] pages = LinksIn(index);
        Assert.Equal(2, pages.Length);
        Assert.Contains("Alarm 1", File.ReadAllText(pages[0]));
        Assert.Contains("Missed seizure 1", File.ReadAllText(pages[1]));
        Assert.All(pages, page => Assert.Equal([index], LinksIn(page)));
    }

    private static string[] LinksIn(string page) => [.. Regex.Matches(File.ReadAllText(page), "href=\"([^\"#]*)\"")
        .Select(link => Path.GetFullPath(Uri.UnescapeDataString(link.Groups[1].Value), Path.GetDirectoryName(page)))];

    private ToolResult Analyze(params string[] options) => Tool.Run(["analyze", _data, "--model", _model, .. options]);
}
