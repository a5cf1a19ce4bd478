using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli.Options;

/// <summary>A number that must lie within limits; null when it is not given.</summary>
internal sealed class RangeOption : Option<double?>
{
    public RangeOption(string name, double least, double most)
        : base(name)
    {
        Allowed = $"from {Number(least)} to {Number(most)}";
        CustomParser = argument => Parse(argument, least, most);
    }

    /// <summary>Completes "must be a number ..." in a refusal.</summary>
    public string Allowed { get; init; }

    private double Parse(ArgumentResult argument, double least, double most)
    {
        string text = argument.Tokens[0].Value;
        if (!(double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= least && value <= most))
        {
            argument.AddError($"{Name} is {Quote(text)}, but must be a number {Allowed}.");
        }

        return value;
    }
}
