using System.Text.RegularExpressions;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Reports;
using EegEdge.Reports.Reviewing;

namespace EegEdge.Cli.Analysis;

/// <summary>Writes <c>--report F.html</c>: one recording's page, or an index of many with their pages in F_files.</summary>
internal sealed partial class ReportPages(string path, bool isIndex, Model model, string modelName, string?[] jobInputs)
{
    private const int LongestName = 60;

    private readonly string _folderName = $"{Path.GetFileNameWithoutExtension(path)}_files";

    /// <param name="number">The recording's place among the inputs, which keeps namesakes apart.</param>
    /// <returns>The link from the index to the page, if there is one.</returns>
    public string? Write(RecordingReview review, int number, CancellationToken cancellation)
    {
        var report = new AnalysisReport(review, model, modelName);
        if (!isIndex)
        {
            AtomicFile.WriteAllText(path, report.Render(indexLink: null, cancellation), jobInputs);
            return null;
        }

        if (OutputPath.IsDevice(path))
        {
            return null;
        }

        string stem = UnsafeInNames().Replace(Path.GetFileNameWithoutExtension(review.Result.File), "_");
        string name = $"{number:0000}-{stem[..Math.Min(stem.Length, LongestName)]}.html";
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(path) ?? "", _folderName));
        string page = report.Render($"../{Uri.EscapeDataString(Path.GetFileName(path))}", cancellation);
        AtomicFile.WriteAllText(Path.Combine(folder.FullName, name), page);
        return $"{Uri.EscapeDataString(_folderName)}/{name}";
    }

    public void WriteIndex(IReadOnlyList<FileTally> files)
    {
        if (isIndex && files.Any(file => file.Failure is null))
        {
            AtomicFile.WriteAllText(path, AnalysisIndex.Render(files, modelName), jobInputs);
        }
    }

    [GeneratedRegex("[^A-Za-z0-9_-]+")]
    private static partial Regex UnsafeInNames();
}
