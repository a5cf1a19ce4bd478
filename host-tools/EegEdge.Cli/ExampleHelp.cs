using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace EegEdge.Cli;

/// <summary>The standard help, followed by the command's examples.</summary>
internal sealed class ExampleHelp(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int exitCode = standard.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        var examples = (parseResult.CommandResult.Command as ToolCommand)?.Examples ?? ["eegedge demo", "eegedge analyze --help"];
        foreach (string example in examples)
        {
            output.WriteLine($"  {example}");
        }

        return exitCode;
    }
}
