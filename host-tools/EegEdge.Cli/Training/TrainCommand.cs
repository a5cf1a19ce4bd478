using System.CommandLine;
using EegEdge.Cli.Budgeting;
using EegEdge.Recordings.Files;
using EegEdge.Training;
using EegEdge.Training.Datasets;
using static EegEdge.Recordings.Wording;

namespace EegEdge.Cli.Training;

internal sealed class TrainCommand
{
    private readonly Option<string> output = new("--out") { Description = "The model file to write.", HelpName = "MODEL", Required = true };
    private readonly Option<string?> subject = new("--subject") { Description = "Train a personal model for this subject.", HelpName = "S" };
    private readonly JsonOption json = new();
    private readonly Command command;
    private readonly TrainingOptions options;
    private readonly Terminal terminal;

    private TrainCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command = new ToolCommand(
            "train",
            "Fit a model to labelled recordings and quantise it for the device.",
            "eegedge train clips.csv --out general.eegm",
            "eegedge train clips.csv --subject chb01 --sensitivity 1 --out chb01.eegm",
            "eegedge train clips.csv --montage F7-T7,F8-T8 --front-end both --out small.eegm")
        {
            output, subject, json,
        };
        options = new TrainingOptions(command);
        command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public static Command Create(Terminal terminal) => new TrainCommand(terminal).command;

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        string path = call.GetRequiredValue(output);
        var recipe = options.RecipeOf(call);
        var dataset = options.Open(call, recipe.Derivations, terminal);
        AtomicFile.CheckTarget(path, dataset.Inputs);

        var trainer = new Trainer(dataset, recipe, options.SensitivityOf(call), new Job(terminal.Progress, cancellation));
        var (model, clips) = trainer.Train(call.GetValue(subject) is { } name ? dataset.FindSubject(name) : null);
        int seizures = clips.Sum(clip => clip.Seizures.Length);
        if (seizures < 2)
        {
            terminal.Warn("The model has seen only one seizure and may miss the next; train on two or more.");
        }

        if (BudgetCommand.Misfit(model) is { } misfit)
        {
            terminal.Warn(misfit);
        }

        cancellation.ThrowIfCancellationRequested();
        byte[] bytes = model.ToBytes();
        AtomicFile.WriteAllBytes(path, bytes, dataset.Inputs);
        string frontEnd = Display.Name(model.FrontEnd);
        if (call.GetValue(json))
        {
            terminal.WriteJson(new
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
            terminal.Out.WriteLine(Terminal.Printable($"Wrote {path} ({Count(bytes.Length, "byte")}): {List(model.Derivations)}; front end: {frontEnd}."));
            terminal.Out.WriteLine($"Trained on {Clip.Describe(clips)}.");
        }
    }
}
