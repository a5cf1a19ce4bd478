using System.CommandLine;

namespace EegEdge.Cli.Options;

/// <summary><c>--exclude</c>, for the commands that take a data set. Its value is null or empty when it is not given.</summary>
internal sealed class ExcludeOption : Option<string[]>
{
    public ExcludeOption()
        : base("--exclude")
    {
        Description = "Subjects to leave out, such as those that the model was trained on.";
        HelpName = "A,B,...";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = argument =>
            argument.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }
}
