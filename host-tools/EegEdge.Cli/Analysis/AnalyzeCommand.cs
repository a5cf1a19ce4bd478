using System.CommandLine;
using EegEdge.Analysis;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;
using EegEdge.Reports;

namespace EegEdge.Cli.Analysis;

internal sealed class AnalyzeCommand
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Recordings.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string?> _events =
        new("--events") { Description = "Write the alarms as an SzCORE event file.", HelpName = "F.tsv" };
    private readonly Option<string?> _csv = new("--csv") { Description = "Write every epoch as a row of a table.", HelpName = "F.csv" };
    private readonly ReportOption _report = new();
    private readonly ModelOption _model = new();
    private readonly JsonOption _json = new();
    private readonly InputOptions _input;
    private readonly Terminal _terminal;

    public AnalyzeCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new ToolCommand(
            "analyze",
            "Give the risk levels and alarms that a device would have given for recordings.",
            "eegedge analyze night.edf --events night.tsv --report night.html",
            "eegedge analyze OpenBCI-RAW.txt --channels 1-2,2-3,5-6,6-7 --model mine.eegm --json")
        {
            _files, _model, _events, _csv, _report, _json,
        };
        _input = new InputOptions(Command);
        Command.SetAction((call, cancellation) => Task.FromResult(Run(call, cancellation)));
    }

    public Command Command { get; }

    private int Run(ParseResult call, CancellationToken cancellation)
    {
        string[] files = call.GetRequiredValue(_files);
        string?[] inputs = [.. files, call.GetValue(_model)];
        string? events = call.GetValue(_events), csv = call.GetValue(_csv), page = call.GetValue(_report);
        if (events is not null && files.Length > 1)
        {
            throw new UsageException("An event file describes one recording; with --events, analyze one file at a time.");
        }

        if (events is not null && SeizureLabels.EventFileOf(files[0]) is { } labels && OutputPath.AreSame(events, labels))
        {
            throw new UsageException($"{events} holds the true seizures of {files[0]}; --events writes the alarms, so name another file.");
        }

        var model = _model.Load(call);
        CheckOutputs([.. new[] { events, csv, page }.OfType<string>()], inputs, path => _input.Select(call, path, model.Derivations));
        var kept = new List<RecordingResult>();
        var report = page is null ? null : new AnalysisReport(model, call.GetValue(_model) ?? "built-in");
        int exitCode = ExitCode.Success;
        foreach (string file in files)
        {
            try
            {
                var selection = _input.Select(call, file, model.Derivations);
                var result = Analyzer.Analyze(selection, model, cancellation: cancellation);
                ResultText.Print(_terminal, result, call.GetValue(_json));
                WriteEvents(events, selection.Recording, result, inputs);
                kept.AddRange(csv is null ? [] : [result]);
                report?.Add(result, selection, cancellation);
            }
            catch (Exception failure) when (CommandLine.IsFailedJob(failure))
            {
                // One bad file in a batch should not cost the others their results.
                _terminal.Fail(failure.Message);
                report?.AddFailure(file, failure.Message);
                exitCode = ExitCode.Failed;
            }
        }

        if (kept.Count > 0)
        {
            CsvOutput.WriteFile(csv!, table => EpochTable.Write(table, kept), inputs);
        }

        if (report is { IsEmpty: false })
        {
            AtomicFile.WriteAllText(page!, report.Render(), inputs);
        }

        return exitCode;
    }

    private static void CheckOutputs(string[] outputs, string?[] inputs, Action<string> openAsInput)
    {
        foreach (var (index, output) in outputs.Index())
        {
            OutputPath.Check(output, inputs);
            if (OpensAsInput(output, openAsInput))
            {
                throw OutputPath.HoldsRecording(output);
            }

            if (outputs.Take(index).Any(earlier => OutputPath.AreSame(earlier, output)))
            {
                throw new UsageException($"{output} is named for two outputs; give each its own file.");
            }
        }
    }

    /// <summary>A table of samples has no mark to know it by, yet <c>--csv *.csv</c> would make the first one the output.</summary>
    private static bool OpensAsInput(string path, Action<string> open)
    {
        // A pipe has no length, and opening it would wait for a writer.
        if (OutputPath.IsDevice(path) || new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return false;
        }

        try
        {
            open(path);
            return true;
        }
        catch (Exception failure) when (failure is UsageException || CommandLine.IsFailedJob(failure))
        {
            return false;
        }
    }

    private void WriteEvents(string? path, Recording recording, RecordingResult result, string?[] inputs)
    {
        if (path is not null)
        {
            Interval[] seizures = [.. result.Alarms.Select(alarm => new Interval(alarm.Onset, alarm.End))];
            new EventFile(seizures, recording.DurationSeconds, recording.Start).Write(path, inputs);
            if (!result.IsWhollyJudged)
            {
                _terminal.Warn($"An event file cannot mark time that was not judged, so in {path} that time reads as background.");
            }
        }
    }
}
