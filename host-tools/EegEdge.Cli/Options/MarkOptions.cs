using System.CommandLine;
using EegEdge.Recordings;

namespace EegEdge.Cli.Options;

/// <summary><c>--onset-mark</c> and <c>--end-mark</c>, for every command that reads seizures from annotations or events.</summary>
internal sealed class MarkOptions
{
    private static readonly SettingNames Flags = new()
    {
        Rate = "--rate",
        Unit = "--unit",
        Channels = "--channels",
        OnsetMark = "--onset-mark",
        Example = (flag, value) => $", as in {flag} {value}",
    };

    private readonly Option<string[]> _onsets = new(Flags.OnsetMark)
    {
        Description = "The annotation that marks a seizure or its onset, in place of the usual words. Repeatable; * stands for anything.",
        HelpName = "TEXT",
    };

    private readonly Option<string[]> _ends = new("--end-mark")
    {
        Description = "The annotation that marks a seizure's end, likewise.",
        HelpName = "TEXT",
    };

    public void AddTo(Command command)
    {
        command.Options.Add(_onsets);
        command.Options.Add(_ends);
    }

    /// <summary>Options that hold the call's marks, and make the library's messages name this tool's flags.</summary>
    public RecordingOptions Options(ParseResult call) =>
        new() { Names = Flags, Marks = new(call.GetValue(_onsets) ?? [], call.GetValue(_ends) ?? []) };
}
