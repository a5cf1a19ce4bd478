using System.CommandLine;

namespace EegEdge.Cli.Options;

/// <summary><c>--json</c>, for every command whose result a script may read.</summary>
internal sealed class JsonOption : Option<bool>
{
    public JsonOption()
        : base("--json") => Description = "Print the result as JSON, one object a line.";
}
