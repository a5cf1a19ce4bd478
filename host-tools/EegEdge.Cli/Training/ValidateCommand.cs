using System.CommandLine;
using EegEdge.IO;
using EegEdge.Reports;
using EegEdge.Training;
using EegEdge.Training.Validation;

namespace EegEdge.Cli.Training;

internal sealed class ValidateCommand
{
    private const int Columns = 100;

    private readonly Option<string[]> _models = new("--model")
    {
        Description = $"Judge with this model, or '{ModelArgument.BuiltIn}', which is the default. Repeat the option to compare several.",
        HelpName = "MODEL",
    };

    private readonly ChoiceOption<Split> _split = new("--split")
    {
        Description = "Hold out each subject or each source in turn. Or train personal models, on the other episodes or the earlier ones.",
        HelpName = "subject|source|episode|chronological",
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
            "eegedge validate clips.csv --split chronological --subject chb01",
            "eegedge validate new-clips.csv --model built-in --model chb01.eegm")
        {
            _models, _split, _subjects, _gain, _report, _json,
        };
        _options = new TrainingOptions(_command);
        _command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public static Command Create(Terminal terminal) => new ValidateCommand(terminal)._command;

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        var split = call.GetValue(_split);
        string[] modelNames = call.GetValue(_models) ?? [];
        if (split is not null && modelNames.Length > 0)
        {
            throw new UsageException("--split trains its own models, so it cannot go with --model; give one of the two.");
        }

        if (split is null)
        {
            _options.RefuseRecipe(call, "or use --split");
        }

        string? reportPath = call.GetValue(_report);
        List<string?> inputs = [.. modelNames];
        var recipe = _options.RecipeOf(call);
        var models = modelNames.DefaultIfEmpty(ModelArgument.BuiltIn)
            .Select(name => (Name: name, Model: ModelArgument.Load(name))).ToList();
        ValidationResult[] results = split is { } by
            ? [Validate(recipe.Derivations, validator => validator.CrossValidate(recipe, by))]
            : [.. models.Select(one => Validate(one.Model.Derivations, validator => validator.Validate(one.Model, one.Name)))];
        if (results.Any(result => !result.Skipped.SequenceEqual(results[0].Skipped)))
        {
            _terminal.Warn("The models could not all judge the same clips, so their figures do not compare.");
        }

        Print(results, call.GetValue(_json));
        if (reportPath is not null)
        {
            AtomicFile.WriteAllText(reportPath, ValidationReport.Render(results), inputs);
        }

        ValidationResult Validate(string[] derivations, Func<Validator, ValidationResult> run)
        {
            var dataset = _options.Open(call, derivations, _terminal);
            inputs.AddRange(dataset.Inputs);
            if (reportPath is not null)
            {
                OutputPath.Check(reportPath, inputs);
            }

            var result = run(new Validator(dataset, new Job(_terminal.Progress, cancellation))
            {
                Gain = call.GetValue(_gain) ?? 1,
                SensitivitySteps = _options.SensitivityOf(call),
                Subjects = [.. (call.GetValue(_subjects) ?? []).SelectMany(dataset.FindSubjects)],
            });
            Array.ForEach([.. result.Warnings.Skip(dataset.Warnings.Count)], _terminal.Warn);
            return result;
        }
    }

    private void Print(ValidationResult[] results, bool asJson)
    {
        if (asJson)
        {
            Array.ForEach(results, _terminal.WriteJson);
            return;
        }

        if (results.Length > 1)
        {
            Print(ValidationTables.Comparison(results));
            return;
        }

        // The headline comes last, where a terminal leaves it in view.
        var tables = new ValidationTables(results[0]);
        WriteParagraph($"{tables.Method} {tables.Setup}");
        TextTable[] inOrder = [tables.Subjects, tables.Methods, tables.TradeOff, tables.Background, tables.Sources, tables.Overall];
        Array.ForEach(Array.FindAll(inOrder, table => table.Rows.Length > 0), Print);
    }

    private void Print(TextTable table)
    {
        _terminal.Out.WriteLine();
        WriteParagraph($"{table.Title}. {table.Note}");
        _terminal.WriteTable(table.Headings, table.Rows);
    }

    private void WriteParagraph(string text)
    {
        string line = "";
        foreach (string word in Wording.Printable(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + word.Length >= Columns)
            {
                _terminal.Out.WriteLine(line);
                line = "";
            }

            line += line.Length > 0 ? $" {word}" : word;
        }

        _terminal.Out.WriteLine(line);
    }
}
