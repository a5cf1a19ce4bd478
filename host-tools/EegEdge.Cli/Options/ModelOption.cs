using System.CommandLine;
using EegEdge.Core;

namespace EegEdge.Cli.Options;

/// <summary><c>--model</c>, for every command that runs one.</summary>
internal sealed class ModelOption : Option<string?>
{
    public ModelOption()
        : base("--model")
    {
        Description = "A model that 'eegedge train' wrote. Without it, the built-in model.";
        HelpName = "FILE";
    }

    public Model Load(ParseResult call) => ModelArgument.Load(call.GetValue(this));
}
