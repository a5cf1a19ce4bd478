using System.CommandLine;
using System.CommandLine.Parsing;
using EegEdge.Training;

namespace EegEdge.Cli.Studies;

/// <summary>Options that choose among the readings of a paper.</summary>
internal static class MethodOptions
{
    /// <summary>Takes the names of an enumeration, in lower case, and any further words.</summary>
    public static Option<string> Choice<T>(string name, string description, params string[] further)
        where T : struct, Enum =>
        new Option<string>(name) { Description = description }
            .AcceptOnlyFromAmong([.. Enum.GetValues<T>().Select(value => Display.Name(value)), .. further]);

    /// <summary>The enumeration's first value when the option is not given.</summary>
    public static T Chosen<T>(this ParseResult call, Option<string> option)
        where T : struct, Enum => call.GetValue(option) is { } word ? Enum.Parse<T>(word, ignoreCase: true) : default;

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
