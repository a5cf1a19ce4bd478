using System.CommandLine;
using EegEdge.Analysis;
using EegEdge.IO;
using EegEdge.Reports;
using EegEdge.Training;
using EegEdge.Training.Validation;

namespace EegEdge.Cli.Training;

internal sealed class ValidateCommand
{
    private readonly Option<string?> _modelFile = new("--model")
    {
        Description = "Judge every clip with this model. Without this and --split, the built-in model is judged.",
        HelpName = "MODEL",
    };

    private readonly ChoiceOption<Split> _split = new("--split")
    {
        Description = "Train without each subject in turn, or train personal models without each episode in turn.",
        HelpName = "subject|episode",
    };

    private readonly Option<string[]> _subjects = new("--subject")
    {
        Description = "Judge only these subjects. The others still serve for training.",
        HelpName = "S,...",
    };

    private readonly RangeOption _gain = new("--gain", 0.01, 100)
    {
        Description = "Multiply the signals judged, but not those trained on, as another amplifier would.",
        HelpName = "FACTOR",
    };

    private readonly ReportOption _report = new();
    private readonly JsonOption _json = new();
    private readonly Command _command;
    private readonly TrainingOptions _options;
    private readonly Terminal _terminal;

    private ValidateCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command = new ToolCommand(
            "validate",
            "Measure the seizures found and the false alarms on held-out recordings.",
            "eegedge validate clips.csv --split subject --report unseen.html",
            "eegedge validate clips.csv --split episode --subject chb01",
            "eegedge validate new-clips.csv --model chb01.eegm --gain 2 --json")
        {
            _modelFile, _split, _subjects, _gain, _report, _json,
        };
        _options = new TrainingOptions(_command);
        _command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public static Command Create(Terminal terminal) => new ValidateCommand(terminal)._command;

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        var (chosenSplit, modelPath) = (call.GetValue(_split), call.GetValue(_modelFile));
        if (chosenSplit is not null && modelPath is not null)
        {
            throw new UsageException("--split trains its own models, so it cannot go with --model; give one of the two.");
        }

        if (chosenSplit is null && _options.ChoosesRecipe(call))
        {
            throw new UsageException(
                "A trained model brings its own montage, front end and kernel; leave those options out, or use --split.");
        }

        var model = chosenSplit is null ? ModelFile.Load(modelPath) : null;
        var recipe = _options.RecipeOf(call);
        var dataset = _options.Open(call, model?.Derivations ?? recipe.Derivations, _terminal);
        string? reportPath = call.GetValue(_report);
        string?[] inputs = [.. dataset.Inputs, modelPath];
        if (reportPath is not null)
        {
            OutputPath.Check(reportPath, inputs);
        }

        var validator = new Validator(dataset, new Job(_terminal.Progress, cancellation))
        {
            Gain = call.GetValue(_gain) ?? 1,
            SensitivitySteps = _options.SensitivityOf(call),
            Subjects = [.. (call.GetValue(_subjects) ?? []).SelectMany(dataset.FindSubjects)],
        };
        var result = chosenSplit is { } by
            ? validator.CrossValidate(recipe, by)
            : validator.Validate(model!, modelPath ?? "built-in");
        foreach (string warning in result.Warnings.Skip(dataset.Warnings.Count))
        {
            _terminal.Warn(warning);
        }

        if (call.GetValue(_json))
        {
            _terminal.WriteJson(result);
        }
        else
        {
            Print(new ValidationTables(result));
        }

        if (reportPath is not null)
        {
            AtomicFile.WriteAllText(reportPath, ValidationReport.Render(result), inputs);
        }
    }

    private void Print(ValidationTables tables)
    {
        _terminal.Out.WriteLine(Wording.Printable(tables.Method));
        _terminal.Out.WriteLine(tables.Setup);
        TextTable[] inOrder = [tables.Subjects, tables.Methods, tables.TradeOff, tables.Background, tables.Overall];
        foreach (var table in inOrder.Where(table => table.Rows.Length > 0))
        {
            _terminal.Out.WriteLine();
            _terminal.Out.WriteLine($"{table.Title}. {table.Note}".TrimEnd());
            _terminal.WriteTable(table.Headings, table.Rows);
        }
    }
}
