using System.CommandLine;
using EegEdge.Cli.Budgeting;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Training;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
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
    private readonly Option<string?> _adapt = new("--adapt")
    {
        Description = $"Tune this model, or '{ModelArgument.BuiltIn}', to a wearer's ordinary EEG and false alarms. It needs no seizure.",
        HelpName = "MODEL",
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
            "eegedge train --adapt built-in my-week.csv --out mine.eegm",
            "eegedge train clips.csv --montage F7-T7,F8-T8 --front-end both --out small.eegm")
        {
            _output, _subject, _adapt, _json,
        };
        _options = new TrainingOptions(_command);
        _command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public static Command Create(Terminal terminal) => new TrainCommand(terminal)._command;

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        string? oldPath = call.GetValue(_adapt);
        if (oldPath is not null)
        {
            _options.RefuseRecipe(call, "or train afresh without --adapt");
        }

        var old = oldPath is null ? null : ModelArgument.Load(oldPath);
        var recipe = old is null ? _options.RecipeOf(call) : Recipe.Of(old);
        var dataset = _options.Open(call, recipe.Derivations, _terminal);
        string path = call.GetRequiredValue(_output);
        string?[] inputs = [.. dataset.Inputs, oldPath];
        OutputPath.Check(path, inputs);

        string? subject = call.GetValue(_subject) is { } name ? dataset.FindSubject(name) : null;
        double sensitivity = _options.SensitivityOf(call);
        var job = new Job(_terminal.Progress, cancellation);
        var adaptation = old is null ? null : Adaptation.Run(old, dataset, subject, sensitivity, job);
        var model = adaptation?.Model ?? new Trainer(dataset, recipe, sensitivity, job).Train(subject);
        var clips = dataset.ClipsOf(subject);
        int seizures = clips.Sum(clip => clip.Seizures.Length);
        string[] warnings = [.. adaptation?.Warnings ?? dataset.Warnings, .. WarningsOf(model, hasOneSeizure: old is null && seizures < 2)];
        Array.ForEach(warnings[dataset.Warnings.Count..], _terminal.Warn);

        cancellation.ThrowIfCancellationRequested();
        byte[] bytes = model.ToBytes();
        AtomicFile.WriteAllBytes(path, bytes, inputs);
        string frontEnd = FigureText.Name(model.FrontEnd);
        if (call.GetValue(_json))
        {
            _terminal.WriteJson(new
            {
                Model = path,
                Bytes = bytes.Length,
                model.Derivations,
                frontEnd,
                Clips = clips.Length,
                seizures,
                adaptation?.Before,
                adaptation?.After,
                Skipped = dataset.SkippedFiles,
                warnings,
            });
            return;
        }

        _terminal.Out.WriteLine(
            Printable($"Wrote {path} ({Count(bytes.Length, "byte")}): {List(model.Derivations)}; front end: {frontEnd}."));
        _terminal.Out.WriteLine($"{(old is null ? "Trained on" : "Adapted to")} {Clip.Describe(clips)}.");
        if (adaptation is not null)
        {
            _terminal.WriteTable(
                ["Model", "False alarms", "Seizures found", "Median delay"],
                [Row("Before", adaptation.Before), Row("After", adaptation.After)]);
            _terminal.Out.WriteLine("The seizures were held out, but the background was learnt: confirm on new recordings.");
        }
    }

    private static IEnumerable<string> WarningsOf(Model model, bool hasOneSeizure)
    {
        if (hasOneSeizure)
        {
            yield return "The model has seen only one seizure and may miss the next; train on two or more.";
        }

        if (BudgetCommand.Misfit(model) is { } misfit)
        {
            yield return misfit;
        }
    }

    private static string[] Row(string name, ModelTally tally) =>
    [
        name,
        $"{tally.FalseAlarms} in {FigureText.Duration(tally.BackgroundHours * TimeSpan.SecondsPerHour)}",
        $"{tally.SeizuresFound} of {tally.Seizures}",
        FigureText.Seconds(tally.MedianDelaySeconds),
    ];
}
