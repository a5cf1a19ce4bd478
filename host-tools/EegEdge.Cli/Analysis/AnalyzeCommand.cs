using System.CommandLine;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Training.Fitting;

namespace EegEdge.Cli.Analysis;

internal sealed class AnalyzeCommand
{
    private readonly Argument<string[]> _files =
        new("FILE") { Description = "Recordings, or folders of them.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string?> _events =
        new("--events") { Description = "Write the alarms as an SzCORE event file.", HelpName = "F.tsv" };
    private readonly Option<string?> _eventsFolder =
        new("--events-dir") { Description = "Write an event file for each recording, in a tree like the input's.", HelpName = "DIR" };
    private readonly Option<string?> _csv = new("--csv") { Description = "Write every epoch as a row of a table.", HelpName = "F.csv" };
    private readonly ReportOption _report =
        new() { Description = "Write the results as an HTML page. Several files get an index, and a page each in the folder F_files." };
    private readonly RangeOption _sensitivity = new("--sensitivity", -Sensitivity.MostSteps, Sensitivity.MostSteps)
    {
        Description = $"From -{Sensitivity.MostSteps} to {Sensitivity.MostSteps}. Higher finds more seizures, with more false alarms.",
        HelpName = "STEPS",
    };

    private readonly ExcludeOption _exclude = new();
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
            "eegedge analyze dataset --events-dir detections --report dataset.html",
            "eegedge analyze OpenBCI-RAW.txt --channels 1-2,2-3,5-6,6-7 --model mine.eegm --json")
        {
            _files, _model, _sensitivity, _events, _eventsFolder, _csv, _report, _exclude, _json,
        };
        _input = new InputOptions(Command);
        Command.SetAction((call, cancellation) => Task.FromResult(Run(call, cancellation)));
    }

    public Command Command { get; }

    private int Run(ParseResult call, CancellationToken cancellation)
    {
        string[] arguments = call.GetRequiredValue(_files);
        var inputs = AnalysisInput.From(arguments, call.GetValue(_exclude), _terminal.Warn);
        string?[] jobInputs = [.. inputs.Select(input => input.Path), call.GetValue(_model)];
        string? eventFile = call.GetValue(_events), csv = call.GetValue(_csv), page = call.GetValue(_report);
        var events = new EventFiles(eventFile, call.GetValue(_eventsFolder), inputs);
        double sensitivity = call.GetValue(_sensitivity) ?? 0;
        var model = Sensitivity.Shift(_model.Load(call), sensitivity);
        Selection Select(string path) => _input.Select(call, path, model.Derivations);
        CheckOutputs([.. new[] { eventFile, csv, page }.OfType<string>()], jobInputs, path => Select(path));

        bool isBatch = arguments.Length > 1 || Directory.Exists(arguments[0]);
        string modelName = (call.GetValue(_model) ?? "built-in")
            + (sensitivity == 0 ? "" : $", at sensitivity {Wording.Number(sensitivity)}");
        var job = new AnalysisJob(_terminal, model, Select, events, jobInputs)
        {
            PrintsJson = call.GetValue(_json),
            Report = page is null ? null : new(page, isBatch, model, modelName, jobInputs),
        };
        EpochTable.WriteWhileReading(csv, job.Run(inputs, cancellation), jobInputs);
        events.WarnOfMisreadings(_terminal);
        job.Report?.WriteIndex(job.Tallies);
        if (isBatch && !job.PrintsJson)
        {
            SummaryText.Print(_terminal.Out, job.Tallies);
        }

        return job.HasSucceeded ? ExitCode.Success : ExitCode.Failed;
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
}
