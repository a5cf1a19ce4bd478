using System.CommandLine;
using EegEdge.Training;

namespace EegEdge.Cli.Studies;

/// <summary>Options that choose among the readings of a paper.</summary>
internal static class MethodOptions
{
    /// <summary>Takes the names of an enumeration, in lower case, and any further words.</summary>
    public static Option<string> Choice<T>(string name, string description, params string[] further)
        where T : struct, Enum =>
        new Option<string>(name) { Description = description }
            .AcceptOnlyFromAmong([.. Enum.GetValues<T>().Select(value => FigureText.Name(value)), .. further]);

    /// <summary>The enumeration's first value when the option is not given.</summary>
    public static T Chosen<T>(this ParseResult call, Option<string> option)
        where T : struct, Enum => call.GetValue(option) is { } word ? Enum.Parse<T>(word, ignoreCase: true) : default;
}
