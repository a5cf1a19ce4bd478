using System.CommandLine;
using System.CommandLine.Parsing;
using EegEdge.IO;
using EegEdge.Recordings;

namespace EegEdge.Cli.Options;

/// <summary><c>--channels</c>, <c>--unit</c> and <c>--rate</c>, for every command that reads recordings.</summary>
internal sealed class InputOptions
{
    private readonly Option<string[]> _channels = new("--channels")
    {
        HelpName = "A,B,...",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseChannels,
    };

    private readonly Option<string?> _unit = new("--unit")
    {
        Description = "The unit of the samples, where the file gives none or a wrong one.",
        HelpName = "nV|uV|mV|V",
        CustomParser = ParseUnit,
    };

    private readonly RangeOption _rate = new("--rate", FileLimits.LowestRate, FileLimits.HighestRate)
    {
        Description = "The sample rate of a text file that has no time column.",
        HelpName = "Hz",
        Allowed = $"{FileLimits.RateRange}, such as 173.61",
    };

    private readonly MarkOptions _marks = new();

    /// <summary>Adds the options to a command.</summary>
    /// <param name="channelsPurpose">How the help for <c>--channels</c> begins; null leaves that option out.</param>
    /// <param name="readsLabels">Whether the command has a use for <see cref="MarkOptions"/>.</param>
    public InputOptions(
        Command command, string? channelsPurpose = "The signals that feed the model's inputs, in order", bool readsLabels = true)
    {
        if (channelsPurpose is not null)
        {
            _channels.Description = $"{channelsPurpose}: labels, numbers from 1, or differences such as F7-T7 or 1-2.";
            command.Options.Add(_channels);
        }

        command.Options.Add(_unit);
        command.Options.Add(_rate);
        if (readsLabels)
        {
            _marks.AddTo(command);
        }
    }

    public RecordingOptions Options(ParseResult call) =>
        _marks.Options(call) with { Unit = call.GetValue(_unit), Rate = call.GetValue(_rate) };

    /// <summary>Null when the call has no <c>--channels</c>.</summary>
    public string[]? Channels(ParseResult call) => call.GetValue(_channels) is { Length: > 0 } names ? names : null;

    /// <summary>The stand-ins for a model's inputs, checked to be one for each; null when the call has no <c>--channels</c>.</summary>
    public string[]? Channels(ParseResult call, IReadOnlyList<string> wanted) => Channels(call) switch
    {
        { } names when names.Length != wanted.Count => throw new UsageException(
            $"--channels names {Wording.Count(names.Length, "signal")}; give one for each of {Wording.List(wanted)}, in that order."),
        var names => names,
    };

    public Recording Open(ParseResult call, string path) => Recording.Open(path, Options(call));

    /// <summary>Opens a recording and finds the wanted signals, or those that <c>--channels</c> puts in their place.</summary>
    public Selection Select(ParseResult call, string path, IReadOnlyList<string> wanted)
    {
        string[]? standIns = Channels(call, wanted);
        return Open(call, path).Select(wanted, standIns);
    }

    private static string[] ParseChannels(ArgumentResult argument)
    {
        string[] names = argument.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries);
        if (names.Contains(""))
        {
            argument.AddError("--channels has an empty name; separate the signals with single commas, as in F7-T7,T7-P7.");
        }

        return names;
    }

    private static string ParseUnit(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (VoltageUnit.Microvolts(text) is null)
        {
            argument.AddError($"--unit is '{text}', but must be {VoltageUnit.Choices}.");
        }

        return text;
    }
}
