using System.CommandLine;
using System.CommandLine.Parsing;
using EegEdge.Training;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Options;

/// <summary>A name of an enumeration in any letter case, but not the numbers that it would also accept. Null when not given.</summary>
internal sealed class ChoiceOption<T> : Option<T?>
    where T : struct, Enum
{
    public ChoiceOption(string name)
        : base(name) => CustomParser = Parse;

    private T? Parse(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        string[] choices = Array.ConvertAll(Enum.GetValues<T>(), choice => FigureText.Name(choice));
        if (choices.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            return Enum.Parse<T>(text, ignoreCase: true);
        }

        argument.AddError($"{Name} is {Quote(text)}, but must be one of {List(choices)}.");
        return null;
    }
}
