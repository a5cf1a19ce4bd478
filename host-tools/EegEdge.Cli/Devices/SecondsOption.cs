using System.CommandLine;
using System.Globalization;

namespace EegEdge.Cli.Devices;

/// <summary><c>--seconds</c>, for a command that otherwise runs until it is stopped.</summary>
internal sealed class SecondsOption : Option<double?>
{
    private const double Longest = 1e8;

    public SecondsOption(string description)
        : base("--seconds", "--duration")
    {
        Description = description;
        HelpName = "N";
        CustomParser = argument =>
        {
            string text = argument.Tokens[0].Value;
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) || seconds is not (> 0 and <= Longest))
            {
                argument.AddError($"--seconds is '{text}', but must be a positive number, such as 60.");
            }

            return seconds;
        };
    }
}
