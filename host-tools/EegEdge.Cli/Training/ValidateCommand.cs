using System.CommandLine;
using EegEdge.Analysis;
using EegEdge.Training;
using EegEdge.Training.Validation;

namespace EegEdge.Cli.Training;

internal sealed class ValidateCommand
{
    private readonly Option<string?> modelFile = new("--model")
    {
        Description = "Judge every clip with this model. Without this and --split, the built-in model is judged.",
        HelpName = "MODEL",
    };

    private readonly Option<Split?> split = new("--split")
    {
        Description = "Train without each subject in turn, or train personal models without each episode in turn.",
        HelpName = "subject|episode",
        CustomParser = TrainingOptions.ParseChoice<Split>("--split"),
    };

    private readonly Option<string[]> subjects = new("--subject")
    {
        Description = "Judge only these subjects. The others still serve for training.",
        HelpName = "S,...",
    };

    private readonly Option<double?> gain = new("--gain")
    {
        Description = "Multiply the signals judged, but not those trained on, as another amplifier would.",
        HelpName = "FACTOR",
        CustomParser = TrainingOptions.ParseNumber("--gain", 0.01, 100),
    };

    private readonly JsonOption json = new();
    private readonly Command command;
    private readonly TrainingOptions options;
    private readonly Terminal terminal;

    private ValidateCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command = new ToolCommand(
            "validate",
            "Measure the seizures found and the false alarms on held-out recordings.",
            "eegedge validate clips.csv --split subject --report unseen.html",
            "eegedge validate clips.csv --split episode --subject chb01",
            "eegedge validate new-clips.csv --model chb01.eegm --gain 2 --json")
        {
            modelFile, split, subjects, gain, json,
        };
        options = new TrainingOptions(command);
        command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public static Command Create(Terminal terminal) => new ValidateCommand(terminal).command;

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        var (chosenSplit, modelPath) = (call.GetValue(split), call.GetValue(modelFile));
        if (chosenSplit is not null && modelPath is not null)
        {
            throw new UsageException("--split trains its own models, so it cannot go with --model; give one of the two.");
        }

        if (chosenSplit is null && options.ChoosesRecipe(call))
        {
            throw new UsageException("A trained model brings its own --montage and --front-end; leave them out, or use --split.");
        }

        var model = chosenSplit is null ? ModelFile.Load(modelPath) : null;
        var recipe = options.RecipeOf(call);
        var dataset = options.Open(call, model?.Derivations ?? recipe.Derivations, terminal);
        var validator = new Validator(dataset, new Job(terminal.Progress, cancellation))
        {
            Gain = call.GetValue(gain) ?? 1,
            SensitivitySteps = options.SensitivityOf(call),
            Subjects = [.. (call.GetValue(subjects) ?? []).SelectMany(dataset.FindSubjects)],
        };
        var result = chosenSplit is { } by ? validator.CrossValidate(recipe, by) : validator.Validate(model!, modelPath ?? "the built-in one");
        foreach (string warning in result.Warnings.Skip(dataset.Warnings.Count))
        {
            terminal.Warn(warning);
        }

        if (call.GetValue(json))
        {
            terminal.WriteJson(result);
        }
        else
        {
            Print(new ValidationTables(result));
        }
    }

    private void Print(ValidationTables tables)
    {
        terminal.Out.WriteLine(Terminal.Printable(tables.Method));
        terminal.Out.WriteLine(tables.Setup);
        TextTable[] inOrder = [tables.Subjects, tables.Methods, tables.TradeOff, tables.Background, tables.Overall];
        foreach (var table in inOrder.Where(table => table.Rows.Length > 0))
        {
            terminal.Out.WriteLine();
            terminal.Out.WriteLine($"{table.Title}. {table.Note}".TrimEnd());
            terminal.WriteTable(table.Headings, table.Rows);
        }
    }
}
