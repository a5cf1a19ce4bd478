using System.CommandLine;
using System.CommandLine.Parsing;

namespace EegEdge.Cli.Options;

/// <summary>Checks that a command makes once its call is parsed.</summary>
internal static class OptionChecks
{
    public static int InRange(this ParseResult call, Option<int> option, int least, int most) =>
        call.GetValue(option) is var value && value >= least && value <= most
            ? value
            : throw new UsageException($"{option.Name} is {value}, but must be from {least} to {most}.");

    /// <summary>An option that silently did nothing would let a user believe that a result used it.</summary>
    public static void RefuseUnless(this ParseResult call, bool applies, string method, params string[] names)
    {
        if (!applies && Array.Find(names, name => call.GetResult(name) is OptionResult { Implicit: false }) is { } given)
        {
            throw new UsageException($"{given} does not apply to {method}; leave it out.");
        }
    }
}
