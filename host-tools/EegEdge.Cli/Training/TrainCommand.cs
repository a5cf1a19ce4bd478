using System.CommandLine;
using EegEdge.Cli.Budgeting;
using EegEdge.IO;
using EegEdge.Training;
using EegEdge.Training.Datasets;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Training;

internal sealed class TrainCommand
{
    private readonly Option<string> _output = new("--out")
    {
        Description = "The model file to write.",
        HelpName = "MODEL",
        Required = true,
    };
    private readonly Option<string?> _subject = new("--subject")
    {
        Description = "Train a personal model for this subject.",
        HelpName = "S",
    };
    private readonly JsonOption _json = new();
    private readonly Command _command;
    private readonly TrainingOptions _options;
    private readonly Terminal _terminal;

    private TrainCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command = new ToolCommand(
            "train",
            "Fit a model to labelled recordings and quantise it for the device.",
            "eegedge train clips.csv --out general.eegm",
            "eegedge train clips.csv --subject chb01 --sensitivity 1 --out chb01.eegm",
            "eegedge train clips.csv --montage F7-T7,F8-T8 --front-end both --out small.eegm")
        {
            _output, _subject, _json,
        };
        _options = new TrainingOptions(_command);
        _command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public static Command Create(Terminal terminal) => new TrainCommand(terminal)._command;

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        string path = call.GetRequiredValue(_output);
        var recipe = _options.RecipeOf(call);
        var dataset = _options.Open(call, recipe.Derivations, _terminal);
        OutputPath.Check(path, dataset.Inputs);

        var trainer = new Trainer(dataset, recipe, _options.SensitivityOf(call), new Job(_terminal.Progress, cancellation));
        var (model, clips) = trainer.Train(call.GetValue(_subject) is { } name ? dataset.FindSubject(name) : null);
        int seizures = clips.Sum(clip => clip.Seizures.Length);
        if (seizures < 2)
        {
            _terminal.Warn("The model has seen only one seizure and may miss the next; train on two or more.");
        }

        if (BudgetCommand.Misfit(model) is { } misfit)
        {
            _terminal.Warn(misfit);
        }

        cancellation.ThrowIfCancellationRequested();
        byte[] bytes = model.ToBytes();
        AtomicFile.WriteAllBytes(path, bytes, dataset.Inputs);
        string frontEnd = Display.Name(model.FrontEnd);
        if (call.GetValue(_json))
        {
            _terminal.WriteJson(new
            {
                Model = path,
                Bytes = bytes.Length,
                model.Derivations,
                frontEnd,
                Clips = clips.Count,
                seizures,
                Skipped = dataset.SkippedFiles,
                dataset.Warnings,
            });
        }
        else
        {
            _terminal.Out.WriteLine(
                Printable($"Wrote {path} ({Count(bytes.Length, "byte")}): {List(model.Derivations)}; front end: {frontEnd}."));
            _terminal.Out.WriteLine($"Trained on {Clip.Describe(clips)}.");
        }
    }
}
