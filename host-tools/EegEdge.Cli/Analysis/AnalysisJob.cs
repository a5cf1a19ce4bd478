using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Reviewing;

namespace EegEdge.Cli.Analysis;

/// <summary>Takes each input of one <c>analyze</c> call through the detector and to its outputs. Only a tally of each is kept.</summary>
/// <param name="select">Opens a recording and finds the model's signals in it.</param>
internal sealed class AnalysisJob(Terminal terminal, Model model, Func<string, Selection> select, EventFiles events, string?[] jobInputs)
{
    private readonly List<FileTally> _tallies = [];
    private bool _hasNamedFileFailed;

    public required bool PrintsJson { get; init; }

    public required ReportPages? Report { get; init; }

    public IReadOnlyList<FileTally> Tallies => _tallies;

    public bool HasSucceeded => !_hasNamedFileFailed && _tallies.Exists(file => file.Failure is null);

    /// <summary>The work is done as the results are asked for. One bad file does not cost the others theirs.</summary>
    public IEnumerable<RecordingResult> Run(AnalysisInput[] inputs, CancellationToken cancellation) =>
        inputs.Select(input => TryAnalyze(input, cancellation)).OfType<RecordingResult>();

    private RecordingResult? TryAnalyze(AnalysisInput input, CancellationToken cancellation)
    {
        bool wasRead = false;
        try
        {
            var selection = select(input.Path);
            var result = Analyzer.Analyze(selection, model, cancellation: cancellation);
            wasRead = true;
            var review = new RecordingReview(result, selection, PrintsJson && Report is null ? null : Labels(input, selection.Recording));
            Print(review);
            events.Write(input, selection.Recording, result, jobInputs);
            _tallies.Add(review.Tally() with { Link = Report?.Write(review, _tallies.Count + 1, cancellation) });
            return result;
        }
        catch (Exception failure) when (CommandLine.IsFailedJob(failure))
        {
            bool namesFile = failure.Message.Contains(input.Path, StringComparison.Ordinal);
            string reason = namesFile ? failure.Message : $"{input.Path}: {failure.Message}";
            _tallies.Add(new(input.Path) { Failure = reason });
            if (input.IsDiscovered && !wasRead)
            {
                terminal.Warn($"Skipped: {reason}");
            }
            else
            {
                terminal.Fail(failure.Message);
                _hasNamedFileFailed = true;
            }

            return null;
        }
    }

    /// <summary>The alarms do not depend on the labels, so labels that cannot be read only go unshown.</summary>
    private SeizureLabels? Labels(AnalysisInput input, Recording recording)
    {
        try
        {
            return input.LabelsOf(recording);
        }
        catch (Exception failure) when (CommandLine.IsFailedJob(failure))
        {
            terminal.Warn($"No labels are shown: {failure.Message}");
            return null;
        }
    }

    private void Print(RecordingReview review)
    {
        ResultText.Print(terminal, review.Result, PrintsJson);
        foreach (string warning in review.Labels?.Warnings ?? [])
        {
            terminal.Warn($"{review.Result.File}: {warning}");
        }

        if (!PrintsJson)
        {
            ResultText.PrintSeizures(terminal.Out, review);
        }
    }
}
