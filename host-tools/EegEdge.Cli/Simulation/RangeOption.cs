using System.CommandLine;
using System.Globalization;

namespace EegEdge.Cli.Simulation;

/// <summary>A number that must lie within limits; null when it is not given.</summary>
internal sealed class RangeOption : Option<double?>
{
    public RangeOption(string name, double least, double most)
        : base(name) =>
        CustomParser = argument =>
        {
            string text = argument.Tokens[0].Value;
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                || !(value >= least && value <= most))
            {
                argument.AddError(
                    string.Create(CultureInfo.InvariantCulture, $"{name} is '{text}', but must be a number from {least} to {most}."));
            }

            return value;
        };
}
