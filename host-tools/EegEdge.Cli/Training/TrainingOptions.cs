using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using EegEdge.Core;
using EegEdge.Core.Dsp;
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
        Description = "A table of recordings, with the columns file,subject,label,episode,kind,source; or a data set's folder.",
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
        Description = $"What measures the signal. The default is {FigureText.Name(Recipe.Default.FrontEnd)}.",
        HelpName = "wavelet|morphology|both",
    };

    private readonly ChoiceOption<ClassifierKernel> _kernel = new("--kernel")
    {
        Description = $"The LS-SVM's kernel. The default is {FigureText.Name(Recipe.Default.Kernel)}.",
        HelpName = "rbf|linear",
    };

    private readonly ChoiceOption<ClassifierKind> _classifier = new("--classifier")
    {
        Description = $"Whether a forest follows the LS-SVM. The default is {FigureText.Name(Recipe.Default.Classifier)}.",
        HelpName = "forest|lssvm",
    };

    private readonly ChoiceOption<Wavelet> _wavelet = new("--wavelet")
    {
        Description = $"The wavelet. The default is {FigureText.Name(Recipe.Default.Wavelet)}.",
        HelpName = "haar|db2",
    };

    private readonly ChoiceOption<ThresholdRule> _rule = new("--threshold-rule")
    {
        Description = $"How the denoising threshold is set. The default is {FigureText.Name(Recipe.Default.Rule)}.",
        HelpName = "sqtwolog|minimax",
    };

    private readonly ChoiceOption<ThresholdMode> _mode = new("--threshold-mode")
    {
        Description = $"Whether details above that threshold shrink too. The default is {FigureText.Name(Recipe.Default.Mode)}.",
        HelpName = "hard|soft",
    };

    private readonly RangeOption _sensitivity = new("--sensitivity", -Sensitivity.MostSteps, Sensitivity.MostSteps)
    {
        Description = $"From -{Sensitivity.MostSteps} to {Sensitivity.MostSteps}. Higher finds more seizures, with more false alarms.",
        HelpName = "STEPS",
    };

    private readonly ExcludeOption _exclude = new();
    private readonly InputOptions _input;

    public TrainingOptions(Command command)
    {
        command.Arguments.Add(_manifest);
        Array.ForEach([.. RecipeOptions, _sensitivity, _exclude], command.Options.Add);
        _input = new InputOptions(command);
    }

    private Option[] RecipeOptions => [_montage, _frontEnd, _wavelet, _rule, _mode, _kernel, _classifier];

    /// <summary>Refuses a choice of recipe, for a call that starts from a trained model.</summary>
    /// <param name="otherWayOut">Ends the advice.</param>
    public void RefuseRecipe(ParseResult call, string otherWayOut)
    {
        if (Array.Find(RecipeOptions, option => call.GetResult(option) is not null) is { } given)
        {
            throw new UsageException(
                $"A trained model brings its own montage, front end and classifier; leave {given.Name} out, {otherWayOut}.");
        }
    }

    public Recipe RecipeOf(ParseResult call) => new(
        call.GetValue(_montage) is { Length: > 0 } derivations ? derivations : Recipe.Default.Derivations,
        call.GetValue(_frontEnd) ?? Recipe.Default.FrontEnd)
    {
        Wavelet = call.GetValue(_wavelet) ?? Recipe.Default.Wavelet,
        Rule = call.GetValue(_rule) ?? Recipe.Default.Rule,
        Mode = call.GetValue(_mode) ?? Recipe.Default.Mode,
        Classifier = call.GetValue(_classifier) ?? Recipe.Default.Classifier,
        Kernel = call.GetValue(_kernel) ?? Recipe.Default.Kernel,
    };

    public double SensitivityOf(ParseResult call) => call.GetValue(_sensitivity) ?? 0;

    /// <summary>Opens every clip, and prints what had to be skipped or assumed.</summary>
    public Dataset Open(ParseResult call, string[] derivations, Terminal terminal)
    {
        string manifest = call.GetRequiredValue(_manifest);
        var dataset = new Dataset(manifest, derivations, _input.Options(call), _input.Channels(call, derivations), call.GetValue(_exclude));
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
            names, name => name.Length > Model.LongestDerivation || !Ascii.IsValid(name) || name.Any(char.IsControl));
        string? repeated = names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key;
        string? problem = names.Contains("") ? "has an empty name; separate the derivations with single commas, as in F7-T7,T7-P7"
            : names.Length > Model.MostChannels ? $"names {names.Length} derivations, but a model takes at most {Model.MostChannels}"
            : unfit is not null ? $"names {Quote(unfit)}, but a derivation has at most {Model.LongestDerivation} ASCII characters"
            : repeated is not null ? $"names {Quote(repeated)} twice; give each derivation once"
            : null;
        if (problem is not null)
        {
            argument.AddError($"--montage {problem}.");
        }

        return names;
    }
}
