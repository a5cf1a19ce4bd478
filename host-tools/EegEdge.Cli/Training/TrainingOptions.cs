using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.Training;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Training;

/// <summary>The manifest and the choices about a model, which <c>train</c> and <c>validate</c> share.</summary>
internal sealed class TrainingOptions
{
    private readonly Argument<string> _manifest = new("MANIFEST")
    {
        Description = "A table of recordings, with the columns file,subject,label,episode,kind.",
    };

    private readonly Option<string[]> _montage = new("--montage")
    {
        Description = $"The model's 1 to {Model.MostChannels} derivations. The default is {string.Join(',', Recipe.Default.Derivations)}.",
        HelpName = "D,...",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseMontage,
    };

    private readonly ChoiceOption<FrontEnd> _frontEnd = new("--front-end")
    {
        Description = $"What measures the signal. The default is {Display.Name(Recipe.Default.FrontEnd)}.",
        HelpName = "wavelet|morphology|both",
    };

    private readonly ChoiceOption<ClassifierKernel> _kernel = new("--kernel")
    {
        Description = $"The LS-SVM's kernel. The default is {Display.Name(Recipe.Default.Kernel)}.",
        HelpName = "rbf|linear",
    };

    private readonly RangeOption _sensitivity = new("--sensitivity", -Sensitivity.MostSteps, Sensitivity.MostSteps)
    {
        Description = $"From -{Sensitivity.MostSteps} to {Sensitivity.MostSteps}. Higher finds more seizures, with more false alarms.",
        HelpName = "STEPS",
    };

    private readonly InputOptions _input;

    public TrainingOptions(Command command)
    {
        command.Arguments.Add(_manifest);
        command.Options.Add(_montage);
        command.Options.Add(_frontEnd);
        command.Options.Add(_kernel);
        command.Options.Add(_sensitivity);
        _input = new InputOptions(command);
    }

    public bool ChoosesRecipe(ParseResult call) =>
        new Option[] { _montage, _frontEnd, _kernel }.Any(option => call.GetResult(option) is not null);

    public Recipe RecipeOf(ParseResult call) => new(
        call.GetValue(_montage) is { Length: > 0 } derivations ? derivations : Recipe.Default.Derivations,
        call.GetValue(_frontEnd) ?? Recipe.Default.FrontEnd)
    {
        Kernel = call.GetValue(_kernel) ?? Recipe.Default.Kernel,
    };

    public double SensitivityOf(ParseResult call) => call.GetValue(_sensitivity) ?? 0;

    /// <summary>Opens every clip, and prints what had to be skipped or assumed.</summary>
    public Dataset Open(ParseResult call, string[] derivations, Terminal terminal)
    {
        var dataset = new Dataset(call.GetRequiredValue(_manifest), derivations, _input.Options(call), _input.Channels(call, derivations));
        foreach (string warning in dataset.Warnings)
        {
            terminal.Warn(warning);
        }

        return dataset;
    }

    private static string[] ParseMontage(ArgumentResult argument)
    {
        string[] names = argument.Tokens[0].Value.ToUpperInvariant().Split(',', StringSplitOptions.TrimEntries);
        string? unfit = Array.Find(
            names, name => name.Length > ModelFormat.LongestDerivation || !Ascii.IsValid(name) || name.Any(char.IsControl));
        string? repeated = names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key;
        string? problem = names.Contains("") ? "has an empty name; separate the derivations with single commas, as in F7-T7,T7-P7"
            : names.Length > Model.MostChannels ? $"names {names.Length} derivations, but a model takes at most {Model.MostChannels}"
            : unfit is not null ? $"names {Quote(unfit)}, but a derivation has at most {ModelFormat.LongestDerivation} ASCII characters"
            : repeated is not null ? $"names {Quote(repeated)} twice; give each derivation once"
            : null;
        if (problem is not null)
        {
            argument.AddError($"--montage {problem}.");
        }

        return names;
    }
}
