using System.CommandLine;
using EegEdge.Devices.Boards;

namespace EegEdge.Cli.Options;

/// <summary><c>--board</c>, as every command that needs a board takes it.</summary>
internal sealed class BoardOption : Option<string>
{
    public BoardOption()
        : base("--board")
    {
        Description = $"{string.Join(", ", BoardProfile.BuiltInNames)}, or the path of your own profile.";
        HelpName = "name or file";
        DefaultValueFactory = _ => BoardProfile.DefaultName;
    }

    public BoardProfile Load(ParseResult call) => Load(call.GetRequiredValue(this));

    /// <summary>An unknown name is a wrong call; a missing or wrong file is a failed job.</summary>
    public static BoardProfile Load(string board)
    {
        try
        {
            return BoardProfile.Load(board);
        }
        catch (FileNotFoundException unknown) when (!Path.HasExtension(board))
        {
            throw new UsageException(unknown.Message);
        }
    }
}
